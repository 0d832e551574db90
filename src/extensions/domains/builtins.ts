/** The names that Sphinx never reports as missing, even when it is nitpicky: Python's own classes. */

const classes = new Set(
  `None bool bytearray bytes classmethod complex dict enumerate filter float frozenset int list map
  memoryview object property range reversed set slice staticmethod str super tuple type zip
  BaseException BaseExceptionGroup Exception ExceptionGroup GeneratorExit KeyboardInterrupt
  StopAsyncIteration StopIteration SystemExit Warning`.split(/\s+/),
);

const errors = `Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess Connection
  ConnectionAborted ConnectionRefused ConnectionReset EOF Environment FileExists FileNotFound
  FloatingPoint IO Import Indentation Index Interrupted IsADirectory Key Lookup Memory ModuleNotFound
  Name NotADirectory NotImplemented OS Overflow Permission ProcessLookup Recursion Reference Runtime
  Syntax System Tab Timeout Type UnboundLocal Unicode UnicodeDecode UnicodeEncode UnicodeTranslate
  Value ZeroDivision`;

const warnings = `Bytes Deprecation Encoding Future Import PendingDeprecation Resource Runtime Syntax
  Unicode User`;

for (const name of errors.split(/\s+/)) classes.add(`${name}Error`);
for (const name of warnings.split(/\s+/)) classes.add(`${name}Warning`);

export const isBuiltIn = (role: string, name: string): boolean =>
  /^(class|exc|obj)$/.test(role) && (classes.has(name) || /^typing\.\w+$/.test(name));
