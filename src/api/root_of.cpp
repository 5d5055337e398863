// The public function that names an algebraic number, and its held form as a GiNaC function.
#include "expr/root_of.h"
#include "api/entry.h"
#include "api/registration.h"
#include "expr/decimals.h"
#include "expr/message.h"
#include "expr/precision.h"
#include "roots/nearest_root.h"

namespace ginac_sqfree {
namespace {

using GiNaC::ex;

ex evaluate_root(const ex& p, const ex& z) {
    const expr::TypedCall typed;
    return haswild(p) || haswild(z) ? expr::HeldRoot(p, z).hold() : root_of(p, z);
}

ex as_float(const ex& p, const ex& z) {
    const ex held = expr::HeldRoot(p, z).hold();
    return haswild(held) ? held : expr::float_of(expr::enclosure_of(held));
}

/// The held form of a real root has a real z, and that of the conjugate root the conjugate z.
ex conjugate_root(const ex& p, const ex& z) {
    if (z.info(GiNaC::info_flags::real))
        return expr::HeldRoot(p, z).hold();
    return root_of(p, z.conjugate());
}

ex real_part_of_root(const ex& p, const ex& z) {
    return (expr::HeldRoot(p, z).hold() + conjugate_root(p, z)) / 2;
}

ex imaginary_part_of_root(const ex& p, const ex& z) {
    return (expr::HeldRoot(p, z).hold() - conjugate_root(p, z)) / (2 * GiNaC::I);
}

bool is_known_of_root(const ex& /*p*/, const ex& z, unsigned flag) {
    return flag == GiNaC::info_flags::real && z.info(flag);
}

} // namespace

void register_root_of() {
    expr::HeldRoot::registered = GiNaC::function::register_new(
        GiNaC::function_options("root_of", 2)
            .eval_func(evaluate_root)
            .evalf_func(as_float)
            .do_not_evalf_params()
            .conjugate_func(conjugate_root)
            .real_part_func(real_part_of_root)
            .imag_part_func(imaginary_part_of_root)
            .latex_name("\\mathrm{root\\_of}")
            .info_func(is_known_of_root)
            .derivative_func(+[](const ex&, const ex&, unsigned) { return ex(0); }));
}

ex root_of(const ex& p, const ex& z) {
    return run_call("root_of", p, [&] {
        if (is_container(z) || expr::has_symbol(z))
            expr::refuse(
                z, "is no number; pass one that is near the root, such as a root from poly_roots");
        const expr::Reading reading = expr::read({{difference_of_sides(p)}});
        const std::vector<expr::Generator>& generators = reading.generators.list;
        if (generators.size() != 1 || expr::kind_of(generators[0].written) != expr::Kind::symbol)
            expr::refuse(
                p, generators.empty()
                       ? "is constant; pass a polynomial that has roots"
                       : "is not a polynomial in one symbol with algebraic coefficients; give "
                         "its parameters values");
        const poly::Factors pieces = decomposed(reading, reading.value()).pieces;
        if (pieces.empty() || cln::minusp(pieces[0].exponent))
            expr::refuse(p, "is constant or has poles; pass a polynomial that has roots");
        return roots::nearest_root(reading, pieces, z);
    });
}

} // namespace ginac_sqfree
