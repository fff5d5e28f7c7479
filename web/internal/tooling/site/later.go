package site

import (
	"regexp"
	"slices"
	"strings"

	"github.com/torqfit/torqfit/web/internal/tooling/wasmfile"
)

// laterPackages are not needed for a link's first answer, so their code is downloaded after it. Each stands for those
// below it too. If the first answer does call one, it only comes later: static/bridge.js then starts again with all.
var laterPackages = []string{
	"web/sketch", "browse", "cadfile", "fitting", "glossary", "ordercode", "replace", "search", "shortlist", "terms",
	"screen/bill", "screen/catalogue", "screen/compare", "screen/datasheet", "screen/enquiry", "screen/fittingsheet",
	"screen/part", "screen/replacing",
	"widget/cad", "widget/candidates", "widget/drawing", "widget/dutyform", "widget/order", "widget/partdata",
	"widget/wayin",
	// These serve the drawings and the report of a panic.
	"crash", "github.com/ajstarks", "fmt", "internal/fmtsort", "reflect", "time",
}

// laterCalls are single functions of which the same holds. One that a Go release renames just stays in the first part.
var laterCalls = []string{
	"widget/card.alternatives", "widget/card.reasons", "screen/sizing.seriesList", "screen/sizing.otherParts",
	"main.open.func2", // torqfit.size, which waits for the whole program
	// The garbage collector, which static/runtime.js holds off until the second part is there.
	"runtime.gcStart", "runtime.gcMarkDone", "runtime.deductAssistCredit", "runtime.markroot", "runtime.sweepone",
	"runtime.(*sweepLocked).sweep", "runtime.stopTheWorld", "runtime.startTheWorldGC", "runtime.setGCPercent",
	"runtime.wbBufFlush", "runtime.tryDeferToSpanScan", "runtime.greyobject", "runtime.scanObject", "runtime.scanblock",
	"runtime.gcDumpObject", "runtime.(*mheap).reclaimChunk", "runtime.(*scavengerState).sleep",
	"runtime.(*pageAlloc).scavenge.func1", "runtime.reflectcall", "runtime.preemptPark",
	// Threads, files and settings, which a program in a browser does without.
	"runtime.cgocall", "runtime.allocm", "runtime.handoffp", "runtime.exitsyscallNoP", "runtime.(*p).destroy",
	"runtime.typesEqual", "os.(*file).close", "os.(*File).WriteString", "syscall.Write", "syscall.fsCall",
	"internal/godebug.newIncNonDefault", "internal/godebug.lookup",
	// Panics, and the runtime's diagnostics.
	"runtime.gopanic", "runtime.fatal", "runtime.fatalthrow", "runtime.traceback1", "runtime.tracebackHexdump",
	"runtime.initMetrics", "runtime.schedtrace", "runtime.traceLocker.eventWriter", "internal/bisect.New",
	"runtime.tracebackPCs", "runtime.traceStack", "runtime.traceWriter.event", "runtime.(*traceMap).put",
	"runtime.tryRecordGoroutineProfile", "runtime.(*boundsError).Error", "runtime.(*TypeAssertionError).Error",
}

var (
	// initialiser matches what sets up a package when the program starts.
	initialiser = regexp.MustCompile(`\.init(\.\d+)?$`)
	// declaredAtStart matches the function literals in those, among them the link keys, which each link runs.
	declaredAtStart = regexp.MustCompile(`\.init\.`)
	// mapHelper matches what maps and comparisons call through the table, though others call it by name too.
	mapHelper = regexp.MustCompile(`^(runtime\.\w*(hash|equal)|type_\.(hash|eq)\.)`)
	// arrayComparison matches what the compiler writes for the array behind each list literal, and never calls.
	arrayComparison = regexp.MustCompile(`^type_\.eq\._\d+_`)
	// linkerSpelling writes a name as the linker does.
	linkerSpelling = strings.NewReplacer("/", "_", "(", "_", ")", "_", "*", "_")
)

// laterFunctions picks what is listed as later, and what only that calls.
func laterFunctions(program *wasmfile.Module) func(name string) bool {
	atStart := program.CalledFrom(initialiser.MatchString)
	listed := func(name string) bool {
		if isLaterCall(name) || arrayComparison.MatchString(name) {
			return true
		}
		return inLaterPackage(name) && !atStart[name] && !declaredAtStart.MatchString(name)
	}
	behind := program.Behind(listed, mapHelper.MatchString)
	return func(name string) bool { return behind[name] }
}

func isLaterCall(function string) bool {
	local := localName(function)
	return slices.ContainsFunc(laterCalls, func(call string) bool { return linkerSpelling.Replace(call) == local })
}

func inLaterPackage(function string) bool {
	local := strings.ReplaceAll(localName(function), "_", "/")
	return slices.ContainsFunc(laterPackages, func(pkg string) bool {
		return strings.HasPrefix(local, pkg+".") || strings.HasPrefix(local, pkg+"/")
	})
}

func localName(function string) string {
	return strings.TrimPrefix(strings.TrimPrefix(function, "github.com_torqfit_torqfit_"), "web_internal_")
}
