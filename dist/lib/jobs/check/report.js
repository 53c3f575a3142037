export function fileProblem({ problem, fix }, line, fatal = false) {
    return { tools: [], hosts: [], line, problem, fix, fatal, toolNames: [] };
}
