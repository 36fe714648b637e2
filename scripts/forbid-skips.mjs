// A vitest reporter that fails the run if a test was skipped. A suite skips itself when it does not find its public data
// or its tool, so where these are known to be there, a skip means that the suite has silently stopped checking.
export default class ForbidSkips {
  onTestRunEnd(modules) {
    const skipped = modules
      .flatMap((module) => [...module.children.allSuites(), ...module.children.allTests()])
      .filter((task) => (task.type === 'test' ? task.result().state : task.state()) === 'skipped')
      .filter((task) => task.parent.type === 'module' || task.parent.state() !== 'skipped')
      // The behaviour suite may skip a test that does not apply to an engine or a dialect.
      .filter((task) => task.project.name === 'unit' || task.fullName.includes('OBJMAP_DATA'));
    if (skipped.length === 0) return;

    console.error('\nSkipped, although the public data is there:');
    for (const task of skipped) console.error(`  ${task.module.relativeModuleId} > ${task.fullName}`);
    process.exitCode = 1;
  }
}
