/**
 * The Python program behind `init --run-conf`. It runs `conf.py` once, in the working directory, and
 * writes its plain values as JSON to the file that is its argument.
 */
export const confScript = `
import json, math, os, re, sys, tempfile
from importlib.util import find_spec

class Configured(Exception):
    pass

def stop(app, config):
    raise Configured

def with_sphinx():
    """Starts Sphinx and stops it before it reads a page, so that extensions and hooks have their say."""
    from sphinx.application import Sphinx, builtin_extensions
    from sphinx.events import EventManager

    emit = EventManager.emit
    def emit_and_stop(self, name, *args, **options):
        # Sphinx rewrites some values in listeners of priority 790 and up.
        if name == 'config-inited':
            self.connect(name, stop, 750)
        return emit(self, name, *args, **options)
    EventManager.emit = emit_and_stop

    app, problem = Sphinx.__new__(Sphinx), None
    with tempfile.TemporaryDirectory() as out:
        try:
            app.__init__('.', '.', out, out, 'dummy', status=None, warning=None)
        except Exception as error:
            if not hasattr(app, 'config'):
                raise
            if not isinstance(getattr(error, 'orig_exc', error), Configured):
                problem = str(error)
    config = app.config
    values = {**config._raw_config}
    for name, option in config.values.items():
        default = option.default if hasattr(option, 'default') else option[0]
        if name in vars(config) and (name in values or not callable(default) and vars(config)[name] != default):
            values[name] = vars(config)[name]
    # A hook may have changed a default in place.
    for name in ('myst_enable_extensions', 'myst_substitutions', 'intersphinx_mapping', 'extlinks'):
        if getattr(config, name, None):
            values[name] = getattr(config, name)
    own = [*config.extensions]
    implied = [*builtin_extensions, 'sphinx.ext.mathjax', *own]
    optional = re.compile(r'(?!sphinx[.])|sphinx[.]ext[.][^.]+$')
    loaded = [name for name in app.extensions if name not in implied and optional.match(name)]
    return {**values, 'extensions': own + loaded, 'tags': sorted(app.tags)}, problem

def alone():
    class Tags(set):
        has = set.__contains__
    values = {'__file__': os.path.abspath('conf.py'), 'tags': Tags()}
    with open('conf.py', 'rb') as file:
        exec(compile(file.read(), values['__file__'], 'exec'), values)
    return values, 'this Python has no Sphinx'

def plain(value):
    if value is None or isinstance(value, (str, int)) or isinstance(value, float) and math.isfinite(value):
        return value
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, (set, frozenset)):
        return sorted(map(plain, value), key=str)
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, dict):
        return plain_entries(value)
    if not callable(value) and type(value).__str__ is not object.__str__:
        return str(value)
    raise TypeError

def plain_entries(values):
    kept = {}
    for key, value in values.items():
        try:
            kept[str(key)] = plain(value)
        except (TypeError, RecursionError):
            pass
    return kept

before = [*sys.path]
values, problem = with_sphinx() if find_spec('sphinx') else alone()
values = {name: value for name, value in values.items() if not name.startswith('_')}
values['sys.path'] = [os.path.abspath(folder) for folder in sys.path if folder not in before]
with open(sys.argv[1], 'w', encoding='utf-8') as file:
    json.dump({'values': plain_entries(values), 'problem': problem}, file)
`;
