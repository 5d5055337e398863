#include "helpers/expect.h"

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

ex product_of(const ex& list) {
    ex product = 1;
    for (const ex& entry : list)
        product *= pow(entry.op(0), entry.op(1));
    return product;
}

void check_entries(const ex& found, const ex& expected) {
    if (found.nops() != expected.nops()) {
        FAIL_CHECK("found " << found << "\nexpected " << expected);
        return;
    }
    for (std::size_t i = 0; i < found.nops(); ++i) {
        check_value(found.op(i).op(0), expected.op(i).op(0));
        check_value(found.op(i).op(1), expected.op(i).op(1));
    }
}

void check_list(const ex& f, const ex& vars, const ex& expected, formula method) {
    INFO("formula " << (method == formula::A ? 'A' : 'B'));
    const ex found = as_list(ginac_sqfree::sqfree_list(f, vars, method));
    check_value(found.op(0), expected.op(0));
    check_entries(found.op(1), expected.op(1));
}

void check_square_free(const ex& f) {
    // Without the ex, the outer braces would copy the inner list.
    check_list(f, GiNaC::lst{}, GiNaC::lst{1, GiNaC::lst{ex(GiNaC::lst{f, 1})}}, formula::B);
}

void check_list(const ex& f, const std::string& expected, const std::string& vars) {
    CAPTURE(expected, vars);
    for (const formula method : both_formulas)
        check_list(f, parse(vars), parse(expected), method);
}

} // namespace sqfree_test
