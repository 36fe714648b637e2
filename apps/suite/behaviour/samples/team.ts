import { field, t } from '@objmap/core';
// biome-ignore lint/suspicious/noImportCycles: the cycle is the point of this sample
import { Player } from './player.js';

export class Team {
  @field(String) city!: string;
  @field(t.optional(() => Player)) lead?: Player | undefined;
}
