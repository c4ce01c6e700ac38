package release

import (
	"bytes"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/mod/module"
	"golang.org/x/mod/zip"
)

// version exists only in the repository and the proxy that these tests make.
const version = "v0.0.1"

// copyCheckout returns a new folder with the files as they are now, committed or not.
func copyCheckout(t *testing.T) string {
	dir := t.TempDir()
	for _, name := range checkoutFiles(t) {
		writeFile(t, filepath.Join(dir, name), readFile(t, filepath.Join(moduleRoot, name)))
	}
	return dir
}

// Both ways unpack into the same folder, which is emptied in between, so that the second finds its
// packages in the build cache.
func TestInstalls(t *testing.T) {
	moduleCache := filepath.Join(t.TempDir(), "cache")
	for name, publish := range map[string]func(*testing.T) shell{"from a git URL": throughGit, "from a zip of under 10 MB": throughZip} {
		t.Run(name, func(t *testing.T) {
			check(t, os.RemoveAll(moduleCache))
			s := publish(t)
			s.env = append(s.env, "GOMODCACHE="+moduleCache)
			s.installAndRender()
			s.runReadmeProgram()
			s.buildExamples()
		})
	}
}

// newcomer returns a shell in an empty folder, with no network. Its proxies are the given ones,
// and then this machine's module cache, for limn's requirements.
func newcomer(t *testing.T, proxies ...string) shell {
	here := shell{t: t, dir: moduleRoot}
	here.run("go", "mod", "download")
	proxies = append(proxies, "file://"+strings.TrimSpace(here.run("go", "env", "GOMODCACHE"))+"/cache/download")
	dir := t.TempDir()
	return shell{t, dir, []string{
		"GOPROXY=" + strings.Join(proxies, ","), "GOSUMDB=off", "GOWORK=off", "GIT_ALLOW_PROTOCOL=file",
		"GOFLAGS=-modcacherw", "GOBIN=" + dir,
	}}
}

func throughGit(t *testing.T) shell {
	origin := shell{t, copyCheckout(t), []string{"GIT_CONFIG_GLOBAL=/dev/null"}}
	origin.run("git", "init", "-q")
	origin.run("git", "add", "-f", ".")
	origin.run("git", "-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-qm", "test")
	origin.run("git", "tag", version)

	s := newcomer(t)
	s.env = append(s.env, "GONOPROXY="+modulePath,
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://"+origin.dir+".insteadOf", "GIT_CONFIG_VALUE_0=https://"+modulePath)
	return s
}

func throughZip(t *testing.T) shell {
	var archive bytes.Buffer
	check(t, zip.CreateFromDir(&archive, module.Version{Path: modulePath, Version: version}, copyCheckout(t)))
	t.Logf("the zip has %d bytes", archive.Len())
	if archive.Len() >= 10e6 {
		t.Error("the zip is too large")
	}
	proxy := t.TempDir()
	for name, content := range map[string]string{
		"list":            version + "\n",
		version + ".info": `{"Version": "` + version + `"}`,
		version + ".mod":  readFile(t, filepath.Join(moduleRoot, "go.mod")),
		version + ".zip":  archive.String(),
	} {
		writeFile(t, filepath.Join(proxy, modulePath, "@v", name), content)
	}
	return newcomer(t, "file://"+proxy)
}

func (s shell) installAndRender() {
	s.run("go", "install", modulePath+"/cmd/limn@"+version)
	writeFile(s.t, filepath.Join(s.dir, "tetrahedron.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n")
	s.run(filepath.Join(s.dir, "limn"), "render", "tetrahedron.obj", "-o", "tetrahedron.png", "--size", "96x64")
	s.checkPicture()
}

// runReadmeProgram builds the README's first block of Go in a new module, and runs it.
func (s shell) runReadmeProgram() {
	snippets := findSnippets("README.md", readFile(s.t, filepath.Join(moduleRoot, "README.md")))
	if snippets == nil {
		s.t.Fatal("the README has no program")
	}
	s.dir = s.t.TempDir()
	writeFile(s.t, filepath.Join(s.dir, "main.go"), snippets[0].code)
	s.run("go", "mod", "init", "example.com/first")
	s.run("go", "get", modulePath+"@"+version)
	s.run("go", "mod", "tidy")
	s.run("go", "run", ".")
	s.checkPicture()
}

// buildExamples copies each example's folder alone into a new module, and builds it and its tests.
func (s shell) buildExamples() {
	programs := checkoutFiles(s.t, "examples/*/main.go")
	if programs == nil {
		s.t.Fatal("found no example")
	}
	s.dir = s.t.TempDir()
	for _, program := range programs {
		// Each has a parent folder to itself, so that no relative path leads to another.
		folder := filepath.Dir(program)
		check(s.t, os.CopyFS(filepath.Join(s.dir, filepath.Base(folder), "copy"), os.DirFS(filepath.Join(moduleRoot, folder))))
	}
	s.run("go", "mod", "init", "example.com/copies")
	s.run("go", "get", modulePath+"@"+version)
	s.run("go", "mod", "tidy")
	s.run("go", "build", "./...")
	s.run("go", "vet", "./...")
}

// checkPicture wants one PNG file in the folder, with more in it than a background and an outline.
func (s shell) checkPicture() {
	names, err := filepath.Glob(filepath.Join(s.dir, "*.png"))
	if err != nil || len(names) != 1 {
		s.t.Fatalf("want one picture, found %q (%v)", names, err)
	}
	picture, err := png.Decode(strings.NewReader(readFile(s.t, names[0])))
	check(s.t, err)
	colors := map[color.Color]bool{}
	for y := range picture.Bounds().Dy() {
		for x := range picture.Bounds().Dx() {
			colors[picture.At(x, y)] = true
		}
	}
	if len(colors) < 10 {
		s.t.Errorf("%s has only %d colours", filepath.Base(names[0]), len(colors))
	}
}

func TestGLLinksOnlyTheStandardLibraryAndCPUFeatures(t *testing.T) {
	linked := shell{t: t, dir: moduleRoot}.run("go", "list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{end}}", "./gl", "./glu", "./glut")
	for _, path := range strings.Fields(linked) {
		if !strings.HasPrefix(path, modulePath) && path != "golang.org/x/sys/cpu" {
			t.Errorf("gl, glu or glut links %s", path)
		}
	}
}

func TestCommandLinksNoHTTPAndNoTLS(t *testing.T) {
	for _, path := range strings.Fields(shell{t: t, dir: moduleRoot}.run("go", "list", "-deps", "./cmd/limn")) {
		if path == "net/http" || path == "crypto/tls" {
			t.Errorf("the command links %s", path)
		}
	}
}
