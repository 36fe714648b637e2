// Models of real YAML files. They declare what a tool would use; the benchmark keeps all other keys as unknown ones.
import { field, model, t } from '@objmap/core';

const Text = t.optional(String);
const Strings = t.optional(t.array(String));
const StringMap = t.optional(t.record(String));
const StringOrStrings = t.optional(t.union(String, t.array(String)));

@model({ rename: 'snake_case' })
class Service {
  @field(Text) image?: string;
  @field(StringOrStrings) command?: string | string[];
  @field(StringOrStrings) envFile?: string | string[];
  @field(Strings) ports?: string[];
  @field(Strings) volumes?: string[];
  @field(Strings) profiles?: string[];
  @field(Text) restart?: string;
  @field(t.optional(Boolean)) tty?: boolean;
}

/** A Docker Compose file. */
export class Compose {
  @field(t.record(Service)) services!: Record<string, Service>;
}

class Metadata {
  @field(Text) name?: string;
  @field(StringMap) labels?: Record<string, string>;
  @field(StringMap) annotations?: Record<string, string>;
}

class Port {
  @field(Text) name?: string;
  @field(t.optional(t.int)) port?: number;
  @field(t.optional(t.int)) containerPort?: number;
}

class Container {
  @field(String) name!: string;
  @field(String) image!: string;
  @field(Strings) command?: string[];
  @field(t.optional(t.array(Port))) ports?: Port[];
}

class PodTemplate {
  @field(Metadata) metadata!: Metadata;
  @field(t.object({ containers: t.array(Container) })) spec!: { containers: Container[] };
}

class Spec {
  @field(t.optional(t.int)) replicas?: number;
  @field(t.optional(t.array(Port))) ports?: Port[];
  @field(t.optional(PodTemplate)) template?: PodTemplate;
}

/** One document of a Kubernetes manifest. */
export class Resource {
  @field(String) apiVersion!: string;
  @field(String) kind!: string;
  @field(Metadata) metadata!: Metadata;
  @field(Spec) spec!: Spec;
}

@model({ rename: 'kebab-case' })
class Step {
  @field(Text) name?: string;
  @field(Text) uses?: string;
  @field(Text) run?: string;
  @field(Text) workingDirectory?: string;
}

@model({ rename: 'kebab-case' })
class WorkflowJob {
  @field(Text) name?: string;
  @field(StringOrStrings) needs?: string | string[];
  @field(String) runsOn!: string;
  @field(t.array(Step)) steps!: Step[];
}

/** A GitHub Actions workflow. */
export class Workflow {
  @field(String) name!: string;
  @field(t.unknown) on: unknown;
  @field(t.record(WorkflowJob)) jobs!: Record<string, WorkflowJob>;
}

class Parameter {
  @field(String) name!: string;
  @field(String) in!: string;
  @field(Text) description?: string;
  @field(t.optional(Boolean)) required?: boolean;
  @field(t.unknown) schema: unknown;
}

class Response {
  @field(String) description!: string;
  @field(t.optional(t.record(t.unknown))) content?: Record<string, unknown>;
}

class Operation {
  @field(String) operationId!: string;
  @field(Text) summary?: string;
  @field(Text) description?: string;
  @field(Strings) tags?: string[];
  @field(t.optional(t.array(Parameter))) parameters?: Parameter[];
  @field(t.record(Response)) responses!: Record<string, Response>;
}

/** An OpenAPI description. */
export class Api {
  @field(String) openapi!: string;
  @field(t.object({ title: String, version: String })) info!: { title: string; version: string };
  @field(t.record(t.record(Operation))) paths!: Record<string, Record<string, Operation>>;
  @field(t.record(t.unknown)) components!: Record<string, unknown>;
}

class LockedPackage {
  @field(t.record(String)) resolution!: Record<string, string>;
  @field(StringMap) engines?: Record<string, string>;
  @field(StringMap) peerDependencies?: Record<string, string>;
  @field(Strings) cpu?: string[];
  @field(Strings) os?: string[];
  @field(t.optional(Boolean)) hasBin?: boolean;
}

class Snapshot {
  @field(StringMap) dependencies?: Record<string, string>;
  @field(StringMap) optionalDependencies?: Record<string, string>;
  @field(t.optional(Boolean)) optional?: boolean;
}

/** pnpm's lock file. */
export class PnpmLock {
  @field(String) lockfileVersion!: string;
  @field(t.record(t.unknown)) importers!: Record<string, unknown>;
  @field(t.record(LockedPackage)) packages!: Record<string, LockedPackage>;
  @field(t.record(Snapshot)) snapshots!: Record<string, Snapshot>;
}
