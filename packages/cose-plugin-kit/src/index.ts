export { checkPlugin, PluginCheckError, pluginChecks } from './plugin-checks.ts';
export type * from './types.ts';
