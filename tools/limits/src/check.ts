import { CborError } from '@x/cbor-canonical';
import { CoseError, type CoseErrorCode } from '@x/cose';

/** One check, which gets a process of its own. It throws, or resolves to its figures. */
export interface Check {
  readonly name: string;
  readonly run: () => Promise<string>;
}

/** Builds an input, and gives the call to be measured. */
export type Prepare = () => (() => unknown) | Promise<() => unknown>;

export const MIB = 2 ** 20;

/** Milliseconds of processor time, which other work on the machine hardly changes. */
export async function timed(call: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await call();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The call must fail with the library's error, and this code. */
export function refuses(name: string, code: CoseErrorCode, prepare: Prepare): Check {
  return {
    name,
    async run() {
      const call = await prepare();
      const time = await timed(async () => {
        try {
          await call();
        } catch (error) {
          if (!(error instanceof CoseError || error instanceof CborError)) throw error;
          if (error.code === code) return;
          throw new Error(`expected ${code}, got ${error.code}: ${error.message}`);
        }
        throw new Error(`expected ${code}, but the input was accepted`);
      });
      return `${code} in ${time.toFixed(0)} ms`;
    },
  };
}

/** The call must succeed. */
export function accepts(name: string, prepare: Prepare): Check {
  return { name, run: async () => `accepted in ${(await timed(await prepare())).toFixed(0)} ms` };
}
