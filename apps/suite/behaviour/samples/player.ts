import { field, t } from '@objmap/core';
// biome-ignore lint/suspicious/noImportCycles: the cycle is the point of this sample
import { Team } from './team.js';

export class Player {
  @field(String) name!: string;
  @field(t.optional(() => Team)) team?: Team | undefined;
}
