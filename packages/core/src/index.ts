export type { Constraints } from './kernel/declare/constraints.js';
export type { FieldDescription, ModelDescription } from './kernel/declare/description.js';
export { type FieldDecorator, type FieldOptions, field } from './kernel/declare/field.js';
export {
  type HookContext,
  type HookDecorator,
  hook,
  type Mixin,
  marshalFor,
  unmarshalFor,
} from './kernel/declare/hooks.js';
export {
  type AfterUnmarshalContext,
  afterUnmarshal,
  defineModel,
  type ModelDecorator,
  model,
} from './kernel/declare/model.js';
export type { FormatModelOptions, ModelOptions } from './kernel/declare/model-options.js';
export { isDeclared } from './kernel/declare/registry.js';
export { type Types, t } from './kernel/declare/t.js';
export type { Class, Infer, Type, TypeLike } from './kernel/declare/type.js';
export {
  AdditionalContentError,
  DeclarationError,
  LimitError,
  MappingError,
  ObjmapError,
  ParseError,
} from './kernel/errors/errors.js';
export type { Issue, IssueCode } from './kernel/errors/issue.js';
export type { Limits } from './kernel/errors/limits.js';
export { describeModel } from './operations/call/describe-model.js';
export { type Mapper, marshal, safeUnmarshal, unmarshal } from './operations/call/functions.js';
export type { MapOptions, MarshalOptions } from './operations/call/options.js';
export type { Result } from './operations/call/perform.js';
export { omitClass, partialClass, pickClass } from './operations/derive/index.js';
export { createMapper, type PatchingMapper, unmarshalInto } from './operations/facade/mapper.js';
export { type Invalid, invalid } from './operations/view/invalid.js';
export { type View, view } from './operations/view/view.js';
export { type ViewClass, viewClass } from './operations/view/view-class.js';
