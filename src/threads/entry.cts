// Where every thread starts. Piscina loads its entry with `require`, and Node 20 aborts the whole process if a thread
// is stopped while it requires an ES module. So this file is CommonJS, and brings in the work with `import`.

import workerThreads = require("node:worker_threads");

const { url, name } = workerThreads.workerData as { url: string; name: string };
const loading: Promise<Record<string, (task: unknown) => unknown>> = import(url);
// A failure to load rejects each task.
loading.catch(() => undefined);

export = { work: async (task: unknown): Promise<unknown> => (await loading)[name](task) };
