const SCREENS = [
  'overview',
  'editor',
  'rules',
  'spaces',
  'documents',
  'rounds',
  'bidders',
  'letting',
  'explain',
  'history',
  'simulation',
  'rehearsal',
  'start',
]

/** In each room a folder imports only from those listed before it, types included. A subfolder is a storey of its own. */
const STOREYS = {
  'src-shared': [
    'basics',
    'messages/texts',
    'messages',
    'building',
    'plan',
    'drawing',
    'bids',
    'listing',
    'allocation',
    'auction/state',
    'auction/designs',
    'auction/letting',
    'auction',
    'explanation',
    'import',
    'import/workbooks',
    'import/tables',
    'import/rooms',
    'import/dxf',
    'import/ifc',
    'export',
    'documents',
    'api',
  ],
  'src-main': [
    'system',
    'record',
    'record/copies',
    'solver/model',
    'solver/highs',
    'solver/simplex',
    'solver/search',
    'solver',
    'studies',
    'rehearsal',
    'jobs',
    'print',
    'word',
    'service',
    'hosts',
    'hosts/browser',
    'hosts/electron',
    'cli',
  ],
  'src-renderer': [
    'ui',
    'plan',
    'desk',
    'bidder',
    'state',
    'hall',
    'staff/state',
    'staff/parts',
    'staff/setup',
    'staff/import',
    'staff/bids',
    'staff/privacy',
    ...SCREENS.map((screen) => `staff/${screen}`),
    'staff/shell',
  ],
}

const forbid = (name, from, to) => ({ name, severity: 'error', from, to })
const filesIn = (room, folders) => `^${room}/(${folders.join('|')})/[^/]+$`

const storeyRules = Object.entries(STOREYS).flatMap(([room, storeys]) => [
  forbid('outside-every-storey', {}, { path: `^${room}/`, pathNot: filesIn(room, storeys) }),
  ...storeys.map((storey, i) =>
    forbid(
      'imports-a-later-storey',
      { path: filesIn(room, [storey]) },
      { path: `^${room}/`, pathNot: filesIn(room, storeys.slice(0, i + 1)) },
    ),
  ),
])

module.exports = {
  forbidden: [
    ...storeyRules,
    forbid(
      'screens-apart',
      { path: `^src-renderer/staff/(${SCREENS.join('|')})/` },
      { path: `^src-renderer/staff/(${SCREENS.join('|')})/`, pathNot: '^src-renderer/staff/$1/' },
    ),
    forbid(
      'pages-apart',
      { path: '^src-renderer/(staff|hall|state)/' },
      { path: '^src-renderer/(bidder|hall)/', pathNot: '^src-renderer/$1/' },
    ),
    forbid(
      'bidder-page-stops-at-listing',
      { path: '^src-renderer/(bidder|desk)/' },
      {
        path: filesIn('src-shared', STOREYS['src-shared'].slice(STOREYS['src-shared'].indexOf('listing') + 1)),
        reachable: true,
      },
    ),
    forbid(
      'rooms-by-alias',
      { path: '^src-(main|renderer)' },
      { path: '^src-shared', dependencyTypesNot: ['aliased'] },
    ),
    forbid('shared-stands-alone', { path: '^src-shared' }, { path: '^src-(main|renderer)' }),
    forbid('main-without-renderer', { path: '^src-main' }, { path: '^src-renderer' }),
    forbid('renderer-without-main', { path: '^src-renderer' }, { path: '^src-main' }),
    forbid('node-in-main-only', { path: '^src-(shared|renderer)' }, { dependencyTypes: ['core'] }),
    forbid('electron-in-its-host-only', { pathNot: '^src-main/hosts/electron' }, { path: 'node_modules/electron/' }),
    forbid('highs-in-the-solver-only', { pathNot: '^src-main/solver/highs' }, { path: 'node_modules/highs/' }),
    forbid('no-cycles', {}, { circular: true }),
    forbid('resolvable', {}, { couldNotResolve: true, pathNot: '\\.wasm\\?url$' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
}
