/** An object while it is being made, whose properties may still be set. */
export type Draft<Finished> = { -readonly [Name in keyof Finished]: Finished[Name] };
