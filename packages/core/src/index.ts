export { describeModel } from './call/describe-model.js';
export { type Mapper, marshal, safeUnmarshal, unmarshal } from './call/functions.js';
export type { MapOptions, MarshalOptions } from './call/options.js';
export type { Result } from './call/perform.js';
export type { Constraints } from './declare/constraints.js';
export type { FieldDescription, ModelDescription } from './declare/description.js';
export { type FieldDecorator, type FieldOptions, field } from './declare/field.js';
export { type HookContext, type HookDecorator, hook, type Mixin, marshalFor, unmarshalFor } from './declare/hooks.js';
export {
  type AfterUnmarshalContext,
  afterUnmarshal,
  defineModel,
  type ModelDecorator,
  model,
} from './declare/model.js';
export type { FormatModelOptions, ModelOptions } from './declare/model-options.js';
export { isDeclared } from './declare/registry.js';
export { type Types, t } from './declare/t.js';
export type { Class, Infer, Type, TypeLike } from './declare/type.js';
export { omitClass, partialClass, pickClass } from './derive/index.js';
export {
  AdditionalContentError,
  DeclarationError,
  LimitError,
  MappingError,
  ObjmapError,
  ParseError,
} from './errors/errors.js';
export type { Issue, IssueCode } from './errors/issue.js';
export type { Limits } from './errors/limits.js';
export { createMapper, type PatchingMapper, unmarshalInto } from './facade/mapper.js';
export { type Invalid, invalid } from './view/invalid.js';
export { type View, view } from './view/view.js';
export { type ViewClass, viewClass } from './view/view-class.js';
