export { canonicalPath, canonicalPolicy, type CanonicalPath } from './canonical.js';
export { edificeInstance, type EdificeInstance } from './edifice-instance.js';
export { edifice, type Edifice, type Line, type Vertex } from './edifice.js';
export type { HardInstance } from './hard-instance.js';
export { instanceJson } from './instance-json.js';
export { missingElement } from './missing-element.js';
export { edificeSize, missingElementSize, type EdificeOptions, type InstanceSize } from './size.js';
export { verifyEdifice, type EdificeClaim, type SetTree, type Violation } from './verify.js';
