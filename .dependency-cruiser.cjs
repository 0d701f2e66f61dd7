const forbid = (name, from, to) => ({ name, severity: 'error', from, to })

module.exports = {
  forbidden: [
    forbid('shared-stands-alone', { path: '^src-shared' }, { path: '^src-(main|renderer)' }),
    forbid('main-without-renderer', { path: '^src-main' }, { path: '^src-renderer' }),
    forbid('renderer-without-main', { path: '^src-renderer' }, { path: '^src-main' }),
    forbid('node-in-main-only', { path: '^src-(shared|renderer)' }, { dependencyTypes: ['core'] }),
    forbid('electron-in-its-host-only', { pathNot: '^src-main/hosts/electron' }, { path: 'node_modules/electron/' }),
    forbid('highs-in-the-solver-only', { pathNot: '^src-main/solver' }, { path: 'node_modules/highs/' }),
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('resolvable', {}, { couldNotResolve: true }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
}
