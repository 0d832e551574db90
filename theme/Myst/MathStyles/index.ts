// Apart from Math, so that an ejected Math still gets the styles of the KaTeX that made its HTML.
import 'katex/dist/katex.min.css';
