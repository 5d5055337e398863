// GiNaC's functions, defined again. The loader binds every call to the first definition that it
// finds, also the calls within the shared GiNaC.
#include "answers.h"
#include "switch.h"

#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace {

using GiNaC::ex;
namespace dropin = ginac_sqfree::dropin;

bool is_enabled = true;
unsigned long calls_answered = 0;
unsigned long calls_passed_on = 0;
unsigned long faults = 0;

__attribute__((destructor)) void report() {
    if (std::getenv("GINAC_SQFREE_DROPIN_REPORT") != nullptr)
        std::fprintf(stderr,
                     "ginac-sqfree drop-in: answered %lu calls, passed %lu on to GiNaC, %lu of "
                     "them after a fault\n",
                     calls_answered, calls_passed_on, faults);
}

template <class Function>
Function* in_ginac(const char* mangled_name) {
    void* const found = dlsym(RTLD_NEXT, mangled_name);
    if (found == nullptr)
        throw std::runtime_error(
            std::string("the ginac-sqfree drop-in needs the shared GiNaC 1.8, but found no ") +
            mangled_name);
    return reinterpret_cast<Function*>(found);
}

/// What the library refuses goes to GiNaC too, so that errors stay GiNaC's. So does a call on
/// which it fails, but that is counted.
template <class Answer>
[[gnu::noinline]] auto guarded(Answer answer) {
    decltype(answer()) result;
    try {
        result = answer();
    } catch (const std::invalid_argument&) {
    } catch (const std::length_error&) {
    } catch (const std::logic_error&) {
        ++faults;
    } catch (const std::bad_optional_access&) {
        ++faults;
    }
    ++(result ? calls_answered : calls_passed_on);
    return result;
}

/// Most calls of some programs are on a number or a symbol, and take nanoseconds.
template <class Answer>
[[gnu::always_inline]] inline decltype(std::declval<Answer>()()) attempt(const ex& e,
                                                                         Answer answer) {
    const GiNaC::basic& object = GiNaC::ex_to<GiNaC::basic>(e);
    const std::type_info* const type = &typeid(object);
    if (is_enabled && type != &typeid(GiNaC::numeric) && type != &typeid(GiNaC::symbol))
        return guarded(answer);
    calls_passed_on += is_enabled;
    return std::nullopt;
}

auto fraction_of(const ex& f) {
    return attempt(f, [&] { return dropin::numer_denom(f); });
}

/// A member function without arguments is called as a function of its object.
using Member = ex(const ex*);

} // namespace

void ginac_sqfree_dropin_enable(bool is_on) {
    is_enabled = is_on;
}

namespace GiNaC {

ex gcd(const ex& a, const ex& b, ex* ca, ex* cb, bool check_args, unsigned options) {
    static auto* const own = in_ginac<ex(const ex&, const ex&, ex*, ex*, bool, unsigned)>(
        "_ZN5GiNaC3gcdERKNS_2exES2_PS0_S3_bj");
    const std::optional<ex> found = attempt(a, [&] { return dropin::gcd(a, b, ca, cb); });
    return found ? *found : own(a, b, ca, cb, check_args, options);
}

ex sqrfree(const ex& a, const lst& l) {
    static auto* const own = in_ginac<ex(const ex&, const lst&)>(
        "_ZN5GiNaC7sqrfreeERKNS_2exERKNS_9containerINSt7__cxx114listEEE");
    const std::optional<ex> found = attempt(a, [&] { return dropin::sqrfree(a, l); });
    return found ? *found : own(a, l);
}

ex ex::normal() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex6normalEv");
    const std::optional<ex> found = attempt(*this, [&] { return dropin::normal(*this); });
    return found ? *found : own(this);
}

ex ex::numer() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex5numerEv");
    const auto found = fraction_of(*this);
    return found ? found->numerator : own(this);
}

ex ex::denom() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex5denomEv");
    const auto found = fraction_of(*this);
    return found ? found->denominator : own(this);
}

ex ex::numer_denom() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex11numer_denomEv");
    const auto found = fraction_of(*this);
    return found ? lst{found->numerator, found->denominator} : own(this);
}

} // namespace GiNaC
