declare module 'virtual:project' {
  const project: import('./project.ts').Project;
  export default project;
}

declare module 'virtual:releases' {
  const releases: import('./project.ts').Files[];
  export default releases;
}

declare module 'virtual:types' {
  const types: import('./project.ts').Types;
  export default types;
}
