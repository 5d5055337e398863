#include "helpers/catch.h"
#include "shell_process.h"

#include <filesystem>
#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;
namespace fs = std::filesystem;

namespace {

constexpr const char* show_preload = "!echo \"${LD_PRELOAD-unset}\"; env | grep ^GINSH_SQFREE\n";

} // namespace

TEST_CASE("the preload does not reach commands") {
    CHECK(run_shell({}, show_preload).out == "unset\n");
    CHECK(run_shell({"-e", "1:", "-e", show_preload}).out == "unset\n");
}

TEST_CASE("the user's own preload is loaded and passed on") {
    launch how;
    // A part of glibc that ginsh does not link.
    how.environment["LD_PRELOAD"] = "libresolv.so.2";
    // In a sanitizer build, the launcher itself would object to a library before the runtime.
    how.environment["ASAN_OPTIONS"] = "verify_asan_link_order=0";
    const std::string script =
        show_preload + std::string("!grep -q libresolv /proc/$PPID/maps && echo loaded\n");
    CHECK(run(how, script + probe + ";").out == "libresolv.so.2\nloaded\n80\n");
    CHECK(run_shell({}, script).out == "unset\n");
}

TEST_CASE("a launcher without its module says what is missing") {
    const scratch_folder folder;
    launch how;
    how.program = folder.path() / "bin" / "ginsh-sqfree";
    fs::create_directory(folder.path() / "bin");
    fs::copy_file(SHELL_PATH, how.program);
    const outcome result = run(how, "1;\n");
    CHECK(result.status == 1);
    CHECK_THAT(result.err, ContainsSubstring("ginsh-sqfree-module.so"));
}

#ifdef INSTALL_BINDIR
TEST_CASE("an installation works after a move and through a link") {
    const scratch_folder folder;
    launch install;
    install.program = CMAKE_PATH;
    // Naming the component spares the build's install_manifest.txt.
    install.arguments = {"--install",     BUILD_FOLDER,  "--prefix",
                         "/first prefix", "--component", "Unspecified"};
    install.environment["DESTDIR"] = folder.path(); // Also catches absolute install folders.
    REQUIRE(run(install).status == 0);

    fs::path prefix = folder.path() / "first prefix";
    for (const char* name : {"plain", "with a space", "with:colon$LIB"}) {
        fs::rename(prefix, folder.path() / name);
        prefix = folder.path() / name;
        launch how;
        how.program = folder.path() / "link";
        fs::remove(how.program);
        fs::create_symlink(prefix / INSTALL_BINDIR / "ginsh-sqfree", how.program);
        const outcome result = run(how, std::string(show_preload) + probe +
                                            ";\n!grep libginac-sqfree /proc/$PPID/maps\n");
        CAPTURE(name, result.err);
        CHECK(result.out.substr(0, 9) == "unset\n80\n");
        CHECK_THAT(result.out, ContainsSubstring(name));
    }
}
#endif

TEST_CASE("the drop-in answers ginsh's own gcd, and sqfree_compare still times GiNaC's sqrfree") {
    launch how;
    how.environment["GINAC_SQFREE_DROPIN_REPORT"] = "1";
    const std::string script = "f = expand((x+y+1)^3*(x-y)):\ndegree(gcd(f, diff(f, x)), x);\n";
    CHECK(run(how, script).err.empty());
    how.arguments = {"--dropin"};
    const outcome result = run(how, script);
    CHECK(result.out == "2\n");
    CHECK_THAT(result.err, ContainsSubstring("answered 1 calls"));
    // Only GiNaC's own functions fail on a degree past 2^31.
    const std::string high = "(x^(2^34)+2*x^(2^33)+1)";
    CHECK(run(how, "op(sqrfree" + high + ", 1);\n").out == "2\n");
    CHECK_THAT(run(how, "sqfree_compare" + high + ":\n").out, ContainsSubstring("failed"));
}
