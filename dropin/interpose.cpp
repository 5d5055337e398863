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

__attribute__((destructor)) void report() {
    if (std::getenv("GINAC_SQFREE_DROPIN_REPORT") != nullptr)
        std::fprintf(stderr, "ginac-sqfree drop-in: answered %lu calls, passed %lu on to GiNaC\n",
                     calls_answered, calls_passed_on);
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

/// What the library refuses goes to GiNaC too, so that errors stay GiNaC's.
template <class Answer>
auto attempt(Answer answer) {
    decltype(answer()) result;
    try {
        if (is_enabled)
            result = answer();
    } catch (const std::logic_error&) {
        result.reset();
    }
    ++(result ? calls_answered : calls_passed_on);
    return result;
}

std::optional<dropin::Fraction> fraction_of(const ex& f) {
    return attempt([&] { return dropin::normal(f); });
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
    const std::optional<ex> found = attempt([&] { return dropin::gcd(a, b, ca, cb); });
    return found ? *found : own(a, b, ca, cb, check_args, options);
}

ex sqrfree(const ex& a, const lst& l) {
    static auto* const own = in_ginac<ex(const ex&, const lst&)>(
        "_ZN5GiNaC7sqrfreeERKNS_2exERKNS_9containerINSt7__cxx114listEEE");
    const std::optional<ex> found = attempt([&] { return dropin::sqrfree(a, l); });
    return found ? *found : own(a, l);
}

ex ex::normal() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex6normalEv");
    const auto found = fraction_of(*this);
    return found ? found->numerator / found->denominator : own(this);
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
