/**
 * The classes of the standard library that packages most often derive from, as a stub. The library's
 * own source is never read, so this is where inherited members and their summaries come from.
 */
import {looksLikeException} from './standard-library.js';
import type {External} from './values.js';

export const standardModule = '<standard library>';

export const standardSource = `
class object:
    def __init__(self): ...
    def __new__(cls, *args, **kwargs): ...
    def __eq__(self, value, /): "Returns whether the two are equal."
    def __hash__(self): "Returns the hash."
    def __repr__(self): "Returns the text that stands for the object in code."
    def __str__(self): "Returns the object as text."
class BaseException:
    def add_note(self, note, /): "Adds a note, which is shown after the message."
    def with_traceback(self, tb, /): "Sets the traceback of the exception, and returns the exception."
    args: tuple
class OSError(BaseException):
    errno: int  #: The number of the error.
    strerror: str  #: The system's message for the error.
    filename: str  #: The file that the error is about.
    filename2: str  #: The second file, for an operation on two.
class Sequence:
    def count(self, value, /): "Returns the number of items that equal the value."
    def index(self, value, start=0, stop=None, /): "Returns the first index of the value, or raises ValueError."
class MutableSequence(Sequence):
    def append(self, value, /): "Adds a value to the end."
    def clear(self): "Removes all items."
    def extend(self, values, /): "Adds the values of an iterable to the end."
    def insert(self, index, value, /): "Puts a value before the item at the index."
    def pop(self, index=-1, /): "Removes and returns the item at the index, by default the last."
    def remove(self, value, /): "Removes the first item that equals the value, or raises ValueError."
    def reverse(self): "Reverses the items in place."
class list(MutableSequence):
    def copy(self): "Returns a shallow copy."
    def sort(self, *, key=None, reverse=False): "Sorts the items in place."
class Mapping:
    def get(self, key, default=None): "Returns the value for the key, or the default if there is none."
    def items(self): "Returns a view of the pairs of key and value."
    def keys(self): "Returns a view of the keys."
    def values(self): "Returns a view of the values."
class MutableMapping(Mapping):
    def clear(self): "Removes all items."
    def pop(self, key, default=...): "Removes the key and returns its value, or the default, or raises KeyError."
    def popitem(self): "Removes and returns a pair of key and value, or raises KeyError."
    def setdefault(self, key, default=None): "Returns the value for the key, which is set to the default if there is none."
    def update(self, other=(), /, **kwargs): "Adds the items of a mapping or an iterable, and the keywords."
class dict(MutableMapping):
    def copy(self): "Returns a shallow copy."
    @classmethod
    def fromkeys(cls, iterable, value=None, /): "Makes a dictionary in which each of the keys has the value."
class OrderedDict(dict):
    def move_to_end(self, key, last=True): "Moves an item to the end, or to the start."
class Set:
    def isdisjoint(self, other): "Returns whether the two sets have no element in common."
class MutableSet(Set):
    def add(self, value): "Adds an element."
    def clear(self): "Removes all elements."
    def discard(self, value): "Removes an element, if it is there."
    def pop(self): "Removes and returns some element, or raises KeyError."
    def remove(self, value): "Removes an element, or raises KeyError."
class int:
    def as_integer_ratio(self): "Returns the number and 1."
    def bit_count(self): "Returns the number of ones in the binary form of the absolute value."
    def bit_length(self): "Returns the number of bits that the absolute value needs."
    def conjugate(self): "Returns the number itself."
    @classmethod
    def from_bytes(cls, bytes, byteorder='big', *, signed=False): "Returns the integer that the bytes stand for."
    def is_integer(self): "Returns True."
    def to_bytes(self, length=1, byteorder='big', *, signed=False): "Returns the bytes that stand for the integer."
    denominator: int  #: Always 1.
    imag: int  #: Always 0.
    numerator: int  #: The number itself.
    real: int  #: The number itself.
class IOBase:
    def close(self): "Flushes and closes the stream."
    def fileno(self): "Returns the file descriptor, or raises OSError if there is none."
    def flush(self): "Writes out what is buffered."
    def isatty(self): "Returns whether the stream is a terminal."
    def readable(self): "Returns whether the stream can be read."
    def readline(self, size=-1, /): "Reads and returns one line."
    def readlines(self, hint=-1, /): "Reads and returns a list of lines."
    def seek(self, offset, whence=0, /): "Moves to a position in the stream, and returns it."
    def seekable(self): "Returns whether the position can be changed."
    def tell(self): "Returns the position in the stream."
    def truncate(self, size=None, /): "Cuts the stream to a size, by default the current position."
    def writable(self): "Returns whether the stream can be written to."
    def writelines(self, lines, /): "Writes each of the lines, and adds no line ends."
class RawIOBase(IOBase):
    def readall(self): "Reads to the end of the stream."
class TextIOBase(IOBase):
    def detach(self): "Returns the buffer below the stream, which can no longer be used."
    def read(self, size=-1, /): "Reads up to this many characters, by default all."
    def write(self, s, /): "Writes a string, and returns its length."
    encoding: str  #: The encoding of the stream.
    errors: str  #: How errors of encoding are handled.
    newlines: str  #: The line ends that have been met.
class Handler:
    def __init__(self, level=0): "Makes a handler for records of this level and above."
    def acquire(self): "Takes the handler's lock."
    def addFilter(self, filter): "Adds a filter."
    def close(self): "Frees what the handler holds."
    def createLock(self): "Makes the lock that keeps threads from writing at once."
    def emit(self, record): "Writes a record out."
    def filter(self, record): "Returns whether all filters let the record through."
    def flush(self): "Writes out what is buffered."
    def format(self, record): "Returns the record as text."
    def handle(self, record): "Emits the record, if the filters let it through."
    def handleError(self, record): "Deals with an error that emitting the record raised."
    def release(self): "Gives up the handler's lock."
    def removeFilter(self, filter): "Removes a filter."
    def setFormatter(self, fmt): "Sets the formatter."
    def setLevel(self, level): "Sets the lowest level that is handled."
class StreamHandler(Handler):
    def __init__(self, stream=None): "Makes a handler that writes to the stream, by default standard error."
    def setStream(self, stream): "Changes the stream, and returns the old one."
class Formatter:
    def __init__(self, fmt=None, datefmt=None, style='%', validate=True, *, defaults=None): "Makes a formatter."
    def format(self, record): "Returns the record as text."
    def formatException(self, ei): "Returns an exception and its traceback as text."
    def formatStack(self, stack_info): "Returns a stack as text."
    def formatTime(self, record, datefmt=None): "Returns the time of the record as text."
    def usesTime(self): "Returns whether the format shows the time."
class Filter:
    def __init__(self, name=''): "Makes a filter for the logger of this name and those below it."
    def filter(self, record): "Returns whether the record is to be logged."
class Thread:
    def __init__(self, group=None, target=None, name=None, args=(), kwargs=None, *, daemon=None): "Makes a thread."
    def is_alive(self): "Returns whether the thread is running."
    def join(self, timeout=None): "Waits until the thread ends."
    def run(self): "Does the work of the thread."
    def start(self): "Starts the thread."
    daemon: bool  #: Whether the program may end while the thread runs.
    ident: int  #: The number of the thread, once it has started.
    name: str  #: The name of the thread.
    native_id: int  #: The system's number for the thread, once it has started.
class JSONEncoder:
    def __init__(self, *, skipkeys=False, ensure_ascii=True, check_circular=True, allow_nan=True, sort_keys=False, indent=None, separators=None, default=None): "Makes an encoder."
    def default(self, o): "Returns something that can be encoded in place of the object, or raises TypeError."
    def encode(self, o): "Returns the object as JSON."
    def iterencode(self, o, _one_shot=False): "Yields the object as JSON, piece by piece."
`;

const sameAs: Record<string, string> = {
  tuple: 'Sequence',
  Tuple: 'Sequence',
  NamedTuple: 'Sequence',
  List: 'list',
  UserList: 'list',
  Dict: 'dict',
  TypedDict: 'dict',
  defaultdict: 'dict',
  UserDict: 'MutableMapping',
  AbstractSet: 'Set',
  IntEnum: 'int',
  IntFlag: 'int',
  BufferedIOBase: 'IOBase',
};

const homes =
  /^(builtins|typing|collections(\.abc)?|enum|io|logging|threading|json(\.encoder)?)\.(\w+)$/;

/** The class of the stub that stands in for a base, if the stub has one of that name. */
export function standInName(base: External): string | undefined {
  const name = homes.exec(base.name)?.at(-1);
  if (looksLikeException(base)) return name === 'OSError' ? name : 'BaseException';
  return name && Object.hasOwn(sameAs, name) ? sameAs[name] : name;
}

/** These have no members that a description would show. */
const withoutMembers =
  /^(abc\.ABC|enum\.(Enum|Flag)|typing\.(Generic|Protocol)|.*\.(Async)?(Itera(ble|tor)|Callable|Hashable|Sized|Container|Collection|Awaitable|(Abstract)?(Async)?ContextManager))$/;

/** Whether all that a class inherits from this base is known. */
export const hasStandIn = (base: External): boolean =>
  withoutMembers.test(base.name) ||
  new RegExp(`^class ${standInName(base)}\\b`, 'm').test(standardSource);
