/** What is known of the standard library, whose source is never read. */
import {lastPartOf} from '../../base/tree/names.js';
import {constant, external, str, type External, type Value} from './values.js';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

const modules = words(`__future__ abc argparse array ast asyncio atexit base64 binascii bisect
  builtins bz2 calendar codecs collections concurrent configparser contextlib contextvars copy csv
  ctypes dataclasses datetime decimal difflib email enum errno fnmatch fractions functools gc
  getpass gettext glob gzip hashlib heapq hmac html http importlib inspect io ipaddress itertools
  json keyword locale logging lzma math mimetypes mmap multiprocessing numbers operator os pathlib
  pickle pkgutil platform pprint queue random re secrets select selectors shlex shutil signal socket
  socketserver sqlite3 ssl stat statistics string struct subprocess sys sysconfig tarfile tempfile
  textwrap threading time tomllib traceback types typing typing_extensions unicodedata unittest
  urllib uuid warnings weakref xml zipfile zlib zoneinfo`);

export const isStandard = (dottedName: string): boolean => modules.has(dottedName.split('.')[0]!);

const builtinClasses = words(`bool bytearray bytes classmethod complex dict enumerate filter float
  frozenset int list map memoryview object property range reversed set slice staticmethod str super
  tuple type zip`);
const builtinFunctions = words(`abs all any ascii bin callable chr delattr dir divmod eval exec
  format getattr globals hasattr hash hex id input isinstance issubclass iter len locals max min
  next oct open ord pow print repr round setattr sorted sum vars`);

const exceptionName =
  /(?:Error|Exception|Warning|ExceptionGroup|Exit|Interrupt|Stop(?:Async)?Iteration|Timeout|TimeoutExpired)$|^(?:error|timeout)$/;
const builtinException =
  /^(?:(?:Base)?Exception(?:Group)?|(?:Generator|System)Exit|KeyboardInterrupt|Stop(?:Async)?Iteration|(?:Bytes|(?:Pending)?Deprecation|Encoding|Future|Import|Resource|Runtime|Syntax|Unicode|User)?Warning|(?:Arithmetic|Assertion|Attribute|BlockingIO|BrokenPipe|Buffer|ChildProcess|Connection(?:Aborted|Refused|Reset)?|EOF|Environment|File(?:Exists|NotFound)|FloatingPoint|IO|Import|Indentation|Index|Interrupted|(?:Is|Not)ADirectory|Key|Lookup|Memory|ModuleNotFound|Name|NotImplemented|OS|Overflow|Permission|ProcessLookup|Recursion|Reference|Runtime|Syntax|System|Tab|Timeout|Type|UnboundLocal|Unicode(?:Decode|Encode|Translate)?|Value|ZeroDivision)Error)$/;

/** Without its source, only the name of a class tells that it is an exception. */
export const looksLikeException = (value: External): boolean =>
  exceptionName.test(lastPartOf(value.name));

const lowerCaseClasses =
  /^(?:datetime\.(?:date|datetime|time|timedelta|timezone|tzinfo)|collections\.(?:defaultdict|deque)|socket\.socket|functools\.partial)$/;

export function looksLikeClass(value: External): boolean {
  const name = lastPartOf(value.name);
  if (!value.name.startsWith('builtins.')) {
    return /^_?[A-Z]\w*[a-z]/.test(name) || lowerCaseClasses.test(value.name);
  }
  return builtinClasses.has(name) || builtinException.test(name);
}

export const isBuiltinFunction = (value: External): boolean =>
  value.name.startsWith('builtins.') && builtinFunctions.has(lastPartOf(value.name));

export function builtin(name: string): Value | undefined {
  const isKnown =
    builtinClasses.has(name) ||
    builtinFunctions.has(name) ||
    builtinException.test(name) ||
    name === 'NotImplemented' ||
    name === 'Ellipsis';
  return isKnown ? externalNamed(`builtins.${name}`) : undefined;
}

const int = (value: number | bigint): Value => constant(BigInt(value));
const levels = {NOTSET: 0, DEBUG: 10, INFO: 20, WARN: 30, WARNING: 30, ERROR: 40, CRITICAL: 50};

/** Tests of the version and the platform are answered as a recent CPython on Linux would. */
const known = new Map<string, Value>(
  Object.entries({
    'sys.version_info': {kind: 'tuple', items: [int(3), int(13), int(0), str('final'), int(0)]},
    'sys.version_info.major': int(3),
    'sys.version_info.minor': int(13),
    'sys.hexversion': int(0x030d00f0),
    'sys.implementation.name': str('cpython'),
    'sys.platform': str('linux'),
    'sys.maxsize': int(2n ** 63n - 1n),
    'os.name': str('posix'),
    'os.sep': str('/'),
    'os.path.sep': str('/'),
    'os.linesep': str('\n'),
    'os.curdir': str('.'),
    'os.SEEK_SET': int(0),
    'io.SEEK_SET': int(0),
    'io.DEFAULT_BUFFER_SIZE': int(8192),
    'math.inf': constant(Infinity),
    'math.nan': constant(NaN),
    'math.pi': constant(Math.PI),
    'math.e': constant(Math.E),
    'subprocess.PIPE': int(-1),
    'subprocess.STDOUT': int(-2),
    'subprocess.DEVNULL': int(-3),
    'builtins.IOError': external('builtins.OSError'),
    'builtins.EnvironmentError': external('builtins.OSError'),
    'typing.Text': external('builtins.str'),
    'types.NoneType': constant(null),
    ...Object.fromEntries(Object.entries(levels).map(([name, n]) => [`logging.${name}`, int(n)])),
  } satisfies Record<string, Value>),
);

/** What a dotted name in a module that is not read stands for. */
export function externalNamed(written: string): Value {
  const name = written.replace(/^typing_extensions(?=\.|$)/, 'typing');
  return known.get(name) ?? external(name);
}
