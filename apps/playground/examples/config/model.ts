import { field, model, t } from '@objmap/core';

enum Restart {
  Always = 'always',
  Never = 'never',
}

class Service {
  @field(String) image!: string;
  @field(t.array(t.int)) ports: number[] = [];
  @field(t.enum(Restart)) restart: Restart = Restart.Never;
}

@model({ rename: 'snake_case' })
export default class Config {
  @field(String) version!: string;
  @field(t.int) maxWorkers = 4;
  @field(t.record(Service)) services!: Record<string, Service>;
}
