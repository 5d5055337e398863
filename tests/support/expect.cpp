#include "support/expect.h"

namespace sqfree_test {

void check_value(const ex& found, const ex& expected) {
    // Long expressions are printed only on failure.
    if (same_value(found, expected))
        SUCCEED();
    else
        FAIL_CHECK("found " << found << "\nexpected " << expected);
}

ex as_list(const ginac_sqfree::sqfree_decomposition& decomposition) {
    GiNaC::lst factors;
    for (const auto& [base, multiplicity] : decomposition.factors)
        factors.append(GiNaC::lst{base, multiplicity});
    return GiNaC::lst{decomposition.unit, factors};
}

void check_list(const ex& f, const ex& vars, const ex& expected, formula method) {
    INFO("formula " << (method == formula::A ? 'A' : 'B'));
    const ex found = as_list(ginac_sqfree::sqfree_list(f, vars, method));
    if (found.op(1).nops() != expected.op(1).nops()) {
        FAIL_CHECK("found " << found << "\nexpected " << expected);
        return;
    }
    check_value(found.op(0), expected.op(0));
    for (std::size_t i = 0; i < found.op(1).nops(); ++i) {
        check_value(found.op(1).op(i).op(0), expected.op(1).op(i).op(0));
        check_value(found.op(1).op(i).op(1), expected.op(1).op(i).op(1));
    }
}

void check_list(const ex& f, const std::string& expected, const std::string& vars) {
    CAPTURE(expected, vars);
    for (const formula method : both_formulas)
        check_list(f, parse(vars), parse(expected), method);
}

} // namespace sqfree_test
