export { ObjmapPipe, type ObjmapPipeOptions } from './reading/pipe.js';
export { ObjmapInterceptor, type ObjmapInterceptorOptions } from './writing/interceptor.js';
export { MarshalWith } from './writing/marshal-with.js';
