package wasmfile

import "strings"

// CalledFrom gives the names of the functions that root picks, and of all that they call by name, however indirectly.
func (m *Module) CalledFrom(root func(name string) bool) map[string]bool {
	return m.calls().reached(root, func(string) bool { return false })
}

// Behind gives the names of the functions that gate picks, and of those that only they lead to. A function literal
// counts as called by the function that holds it. Calls through the table are not seen: they are taken to reach the
// functions that nothing calls by name, and those that entry picks.
func (m *Module) Behind(gate, entry func(name string) bool) map[string]bool {
	graph := m.calls()
	for name := range graph {
		if holder, isLiteral := graph.holder(name); isLiteral {
			graph[holder] = append(graph[holder], name)
		}
	}
	called := map[string]bool{}
	for caller, callees := range graph {
		for _, callee := range callees {
			called[callee] = called[callee] || callee != caller
		}
	}
	open := graph.reached(func(name string) bool { return !called[name] || entry(name) }, gate)
	behind := map[string]bool{}
	for name := range graph {
		behind[name] = !open[name]
	}
	return behind
}

// callGraph lists, for each function, those that it calls by name.
type callGraph map[string][]string

func (m *Module) calls() callGraph {
	graph := callGraph{}
	for _, f := range m.functions {
		callees := graph[f.name]
		for _, i := range f.code {
			if i.op == opCall && int(i.first) >= m.imported {
				callees = append(callees, m.functions[int(i.first)-m.imported].name)
			}
		}
		graph[f.name] = callees
	}
	return graph
}

// holder finds the function whose name this one's continues after a dot, or as the body of a loop over a function.
func (g callGraph) holder(name string) (holder string, found bool) {
	for !found && strings.Contains(name, ".") {
		name = name[:max(strings.LastIndex(name, "."), strings.LastIndex(name, "_range"))]
		_, found = g[name]
	}
	return name, found
}

func (g callGraph) reached(root, stop func(name string) bool) map[string]bool {
	reached := map[string]bool{}
	var visit func(name string)
	visit = func(name string) {
		if reached[name] || stop(name) {
			return
		}
		reached[name] = true
		for _, callee := range g[name] {
			visit(callee)
		}
	}
	for name := range g {
		if root(name) {
			visit(name)
		}
	}
	return reached
}
