// The error for a response that does not fit its classes. It is read in the server's log, so it names the way out.
import { HttpException } from '@nestjs/common';
import { type Issue, MappingError, type MarshalOptions } from '@objmap/core';

function adviceFor({ code, rule, expected, message }: Issue, options: MarshalOptions): string {
  if (code === 'type' && expected?.startsWith('an instance of') && !message.includes('structural')) {
    return options.structural
      ? '; structural: true writes another object only as a class that has moved to objmap'
      : "; to write an entity or a row that has this class's fields, give ObjmapInterceptor structural: true";
  }
  if (options.lenientWrite || (code !== 'missing' && rule === undefined)) return '';
  return '; to send old or partly loaded rows, give ObjmapInterceptor lenientWrite: true';
}

/** What to throw for an error in writing the part of a response at `path`. */
export function explained(error: unknown, path: Issue['path'], options: MarshalOptions): unknown {
  if (!(error instanceof MappingError)) return error;
  // A getter or a @Transform has chosen the status, as it can under Nest's own serializer.
  if (error.cause instanceof HttpException) return error.cause;
  const issues = error.issues.map((issue) => ({
    ...issue,
    path: [...path, ...issue.path],
    message: issue.message + adviceFor(issue, options),
  }));
  return new MappingError(issues, {}, error.truncated);
}
