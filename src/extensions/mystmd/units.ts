/** The symbols of the SI units and prefixes, by the names that LaTeX's siunitx gives them. */
const symbols = new Map(
  `ampere=A candela=cd kelvin=K kilogram=kg gram=g metre=m meter=m mole=mol second=s becquerel=Bq
  degreeCelsius=°C coulomb=C farad=F gray=Gy hertz=Hz henry=H joule=J lumen=lm katal=kat lux=lx
  newton=N ohm=Ω pascal=Pa radian=rad siemens=S sievert=Sv steradian=sr tesla=T volt=V watt=W
  weber=Wb astronomicalunit=au bel=B dalton=Da day=d decibel=dB degree=° electronvolt=eV hectare=ha
  hour=h litre=L liter=L arcminute=′ arcsecond=″ minute=min neper=Np tonne=t angstrom=Å percent=%
  yocto=y zepto=z atto=a femto=f pico=p nano=n micro=µ milli=m centi=c deci=d deca=da hecto=h kilo=k
  mega=M giga=G tera=T peta=P exa=E zetta=Z yotta=Y per=/ squared=² cubed=³`
    .split(/\s+/)
    .map((pair) => pair.split('=') as [string, string]),
);

/** `\kilo\meter\per\hour` gives `km/h`. A name that is no unit stays. */
export const siUnits = (commands: string): string =>
  commands.replace(/\\([a-z]+) */gi, (_, name: string) => symbols.get(name) ?? name);
