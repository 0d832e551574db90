/** `os.environ`, which has the variables of the build. */
import {raise, type Session} from '../frame.js';
import {Callable, Instance, type Result, type Value} from '../values.js';

/** Whoever can edit `conf.py` could publish what it reads, so a variable that may be secret is unknown. */
const mayBeSecret =
  /TOKEN|SECRET|PASS|CREDENTIAL|AUTH(?!OR)|PRIVATE|KEY|COOKIE|SESSION|PROXY|DSN|WEBHOOK|(^|_)(PAT|PWD|JWT)$/i;
const hasCredentials = /:\/\/[^/\s]*@/;

export function environmentNames(session: Session): Record<string, Value> {
  const changed = new Map<string, Value>();

  /** Gives `null` for a variable that is not set. */
  function valueOf(name: Result): Result {
    if (typeof name !== 'string') return undefined;
    if (changed.has(name)) return changed.get(name);
    const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
    if (value === undefined) return null;
    return mayBeSecret.test(name) || hasCredentials.test(value) ? undefined : value;
  }

  const get = new Callable(({positional: [name, otherwise], named}) => {
    const value = valueOf(name);
    return value === null ? (otherwise ?? named.get('default') ?? null) : value;
  });
  const setItem = (name: Result, value: Value): void => {
    if (typeof name === 'string') changed.set(name, value);
  };
  const setdefault = new Callable(({positional: [name, value = null]}) => {
    if (valueOf(name) === null) setItem(name, value);
    return valueOf(name);
  });
  const environ = new Instance(
    {get, setdefault},
    {
      setItem,
      item: (name) => (valueOf(name) === null ? raise(session) : valueOf(name)),
      has: (name) => (typeof name === 'string' ? valueOf(name) !== null : undefined),
    },
  );
  return {'os.environ': environ, 'os.getenv': get};
}
