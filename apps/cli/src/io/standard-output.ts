// What happens when the reader of standard output goes away, as `head` does after its last line.

let isClosed = false;
let endsCommand = true;

/** Calls `onFailure` if standard output cannot be written for any reason but a closed pipe, then ends the process. */
export function watchStandardOutput(onFailure: (error: Error) => void): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A socket reports a reset where a pipe reports that it is broken.
    const readerLeft = error.code === 'EPIPE' || error.code === 'ECONNRESET';
    if (!readerLeft) onFailure(error);
    isClosed = true;
    if (endsCommand || !readerLeft) process.exit();
  });
}

/** Lets the command go on after the pipe has closed, for a command whose exit code is a result of its own. */
export function outliveStandardOutput(): void {
  endsCommand = false;
}

/** Tells whether nobody reads standard output any more. */
export function isStandardOutputClosed(): boolean {
  return isClosed;
}
