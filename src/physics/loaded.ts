const modules = new Map<() => Promise<unknown>, unknown>();

/** What `load` imports. Importing a module again would wait for the thread's next task, behind every message that is due. */
export async function loaded<Module>(load: () => Promise<Module>): Promise<Module> {
  if (!modules.has(load)) modules.set(load, await load());
  return modules.get(load) as Module;
}
