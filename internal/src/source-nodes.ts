// Arguments for the methods of a `SourceNode`.

/** The `NodeReport` for a reading that only looks ahead. */
export const NO_REPORT = { warn(): void {}, unknownKey(): void {}, refuse(): void {} };

/** The `ObjectOutline` of every record and map: no type has said what its keys are. */
export const MAP_OUTLINE = { options: {} };
