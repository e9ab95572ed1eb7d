import { Console } from 'node:console';
import { startServer } from '@specdom/language-server/node';

// Standard output carries the protocol. What a custom rule logs goes to the Output panel instead.
globalThis.console = new Console(process.stderr);

startServer();
