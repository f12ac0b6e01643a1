import { create } from 'zustand';

/**
 * What the scene of a lesson or of the paper shows, and so what the status strip may speak of: `runs`, a study of the
 * `methods`, only the `fluid`, or a `question` whose answer it must not give away. Undefined on a page with no scene.
 */
export type SceneContent = 'runs' | 'methods' | 'fluid' | 'question';

export const useSceneContent = create<{ content: SceneContent | undefined }>(() => ({ content: undefined }));
