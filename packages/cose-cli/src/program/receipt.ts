import * as f from './flags.ts';
import type { GroupSpec } from './spec.ts';

/** `cose receipt …` */
export const RECEIPT_COMMANDS: GroupSpec = {
  name: 'receipt',
  summary: "Verify a transparency log's receipts",
  commands: [
    {
      name: 'verify',
      summary: 'Verify that a log holds an entry, and print the root that it signed',
      input: 'the receipt, as binary, hex or base64',
      options: () => [
        f.keys("the log's key, key set or certificate; repeatable"),
        f.flag('--entry <file>', "the entry's exact bytes, such as a statement or its hash"),
        f.ccf(),
        f.now(),
        f.select(),
        f.readFormat(),
        f.group('Certificates', f.trust()),
        f.group(
          'Checks',
          f.alg('accept only this signature algorithm; repeatable'),
          f.understand(),
        ),
      ],
      examples: ['cose receipt verify receipt.cose --key log.pem --entry entry.bin'],
      load: async () => (await import('../commands/receipt.ts')).verify,
    },
  ],
};
