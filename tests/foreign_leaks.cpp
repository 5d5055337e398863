// The two leaks inside CLN and GiNaC that LeakSanitizer is not to report.

// GiNaC loses a new power, function or sum whose evaluation throws, as 1/0, tan(Pi/2) and
// dirac_ONE()-1 do.
extern "C" const char* __lsan_default_suppressions() {
    return "leak:GiNaC::power::expand\nleak:GiNaC::power::map\nleak:GiNaC::function::duplicate\n"
           "leak:GiNaC::add::thisexpairseq\nleak:GiNaC::operator-\n";
}

// CLN loses a 26-byte string while it is loaded. LeakSanitizer's stack for it ends in CLN's one
// allocation function, so a suppression by name would hide every leaked number too. Instead, leak
// tracking is paused while the shared libraries initialise, and resumes before any code of ours.

// Null unless the program has the sanitizer.
extern "C" [[gnu::weak]] void __lsan_disable();
extern "C" [[gnu::weak]] void __lsan_enable();

namespace {

void pause_leak_tracking() {
    if (__lsan_disable != nullptr)
        __lsan_disable();
}

[[gnu::section(".preinit_array"),
  gnu::used]] void (*const before_libraries)() = pause_leak_tracking;

[[gnu::constructor(101)]] void resume_leak_tracking() {
    if (__lsan_enable != nullptr)
        __lsan_enable();
}

} // namespace
