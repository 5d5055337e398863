#include "written_input.h"

namespace sqfree_test {

using GiNaC::ex;

WrittenInput::WrittenInput(Draw& draw, const GiNaC::exvector& symbols)
    : draw_(draw), symbols_(symbols.begin(),
                            symbols.begin() + draw.between(1, static_cast<int>(symbols.size()))),
      has_fractions_(draw.one_in(3)), shared_{short_sum(), short_sum(), short_sum()} {}

ex WrittenInput::monomial() {
    ex result = draw_.among<int>({1, 1, 1, -1, 2, -3, 6});
    for (int i = draw_.between(1, 2); i > 0; --i)
        result *= draw_.among(symbols_);
    return has_fractions_ && draw_.one_in(3) ? result / draw_.between(2, 4) : result;
}

ex WrittenInput::short_sum() {
    ex result = draw_.among<int>({-2, -1, 1, 2, 3, 4});
    for (int i = draw_.between(1, 3); i > 0; --i)
        result += monomial();
    return result;
}

ex WrittenInput::polynomial(int depth) {
    if (depth == 0)
        return draw_.one_in(6) ? monomial() : draw_.one_in(4) ? short_sum() : draw_.among(shared_);
    const ex a = polynomial(depth - 1);
    const ex b = polynomial(draw_.between(0, depth - 1));
    const ex x = draw_.among(symbols_);
    switch (draw_.below(10)) {
    case 0:
        return a + b;
    case 1:
        return a * b;
    case 2:
        return pow(b, 2);
    case 3:
        return monomial() * a + monomial() * a;
    case 4:
        return pow(x + 2 * draw_.between(0, 2) + 1, 3) + pow(x - 1, 3); // The content is hidden.
    case 5:
        return a * b - expand(a * b) + polynomial(0) * draw_.between(0, 2); // So is the degree.
    case 6:
        return expand(monomial() * a);
    case 7:
        return a;
    default:
        return expand(a * b);
    }
}

ex WrittenInput::fraction(int depth) {
    const auto over = [](const ex& a, const ex& b) { return b.is_zero() ? a : a / b; };
    if (depth == 0) {
        const ex above = polynomial(draw_.between(0, 2));
        return draw_.one_in(6) ? above : over(above, polynomial(draw_.between(0, 1)));
    }
    const ex a = fraction(depth - 1);
    switch (const ex b = fraction(0); draw_.below(7)) {
    case 0:
        return a * b;
    case 1:
        return over(b, a);
    case 2:
        return a;
    case 3:
        return over(a, monomial());
    default:
        return a + b;
    }
}

} // namespace sqfree_test
