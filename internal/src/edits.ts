type Path = readonly (string | number)[];

/** Where a value's old text stands. With no `text`, that is in the document which is being edited. */
interface EditSource {
  readonly path: Path;
  readonly text?: string;
}

/** Where an `Edit` takes its text from, if it moves a value. */
export function sourceOfEdit(edit: { path: Path; from?: number; source?: EditSource }): EditSource | undefined {
  return edit.from === undefined ? edit.source : { path: [...edit.path.slice(0, -1), edit.from] };
}
