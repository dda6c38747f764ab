import { CONFIG, Project } from '../project';

/** A project with artifacts. The doctor finds its modules outdated, which changes no verdict. */
export function compiled(files, config) {
  const project = new Project({
    'relay.config.json': {
      ...CONFIG,
      featureFlags: { enforce_fragment_alias_where_ambiguous: { kind: 'disabled' } },
      ...config,
    },
    ...files,
  });
  project.compile();
  return project;
}

/** A project with artifacts and modules. */
export function build(files, config) {
  const project = compiled(files, config);
  project.generate();
  return project;
}

export function examine(project, ...args) {
  return JSON.parse(project.generate('doctor', '--json', ...args).stdout).projects[0];
}

export function findings(report, code) {
  return report.findings.filter((finding) => finding.code === code);
}

export function verdicts({ queries }) {
  const withLookup = queries.filter(({ verdict }) => verdict !== 'no-lookup');
  return Object.fromEntries(withLookup.map(({ name, verdict }) => [name, verdict]));
}
