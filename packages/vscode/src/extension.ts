import { commands, type ExtensionContext, workspace } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

/** Other schemes, such as the old side of a Git diff, hold copies that would be reported twice. */
const documentSelector = ['file', 'untitled'].flatMap((scheme) =>
  ['yaml', 'json'].map((language) => ({ scheme, language })),
);

let client: LanguageClient | undefined;
let lastStart: Promise<void> = Promise.resolve();

/** Starts the server anew, once any start that is under way has ended. */
function restart(): Promise<void> {
  const run = () => (client?.isRunning() ? client.restart() : client?.start());
  return (lastStart = lastStart.then(run, run));
}

export function activate(context: ExtensionContext): Promise<void> {
  client = new LanguageClient(
    'specdom',
    { module: context.asAbsolutePath('server.cjs'), transport: TransportKind.stdio },
    // A function, so that each start asks again.
    { documentSelector, initializationOptions: () => ({ trusted: workspace.isTrusted }) },
  );
  context.subscriptions.push(
    commands.registerCommand('specdom.restart', restart),
    // Taking trust away needs no listener: VS Code then restarts every extension.
    workspace.onDidGrantWorkspaceTrust(restart),
  );
  return restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
