#include "helpers/point.h"

#include "helpers/draw.h"

namespace sqfree_test {

using namespace GiNaC;

namespace {

constexpr long point_digits = 200;
constexpr long agreeing_digits = 150;
/// The seeds before this one are in the four quadrants.
constexpr unsigned negative_axis = 5;

/// CLN's exponents wrap around in silence: its exp(2^576) is 1.
bool overflows(const ex& e) {
    if (e.nops() != 1 || !is_a<numeric>(e.op(0)))
        return false;
    const numeric z = ex_to<numeric>(e.op(0));
    const bool grows_with_real_part = is_ex_the_function(e, exp) || is_ex_the_function(e, sinh) ||
                                      is_ex_the_function(e, cosh) || is_ex_the_function(e, tanh);
    return abs(grows_with_real_part ? z.real() : z.imag()) > 1L << 50;
}

} // namespace

cln::cl_N Point::operator()(const ex& e) {
    if (is_a<numeric>(e))
        return rounded(ex_to<numeric>(e).to_cl_N());
    if (is_a<add>(e) || is_a<mul>(e)) {
        cln::cl_N result = (*this)(e.op(0));
        for (std::size_t i = 1; i < e.nops(); ++i)
            result = is_a<add>(e) ? result + (*this)(e.op(i)) : result * (*this)(e.op(i));
        return result;
    }
    if (is_a<power>(e) && e.op(1).info(info_flags::integer) && is_a<numeric>(e.op(1)))
        return cln::expt((*this)(e.op(0)), cln::the<cln::cl_I>(ex_to<numeric>(e.op(1)).to_cl_N()));
    const auto known = atoms_.find(e);
    return known != atoms_.end() ? known->second
                                 : atoms_.emplace(e, value_of_atom(e)).first->second;
}

/// A zero part stays exact, so that a negative number lies on the branch cut.
cln::cl_N Point::rounded(const cln::cl_N& number) const {
    const auto part = [&](const cln::cl_R& x) -> cln::cl_R {
        if (cln::zerop(x))
            return 0;
        return cln::cl_float(x, cln::float_format(static_cast<uintE>(digits_)));
    };
    return cln::complex(part(cln::realpart(number)), part(cln::imagpart(number)));
}

cln::cl_N Point::moderate_value(const ex& e) {
    cln::cl_N value = (*this)(e);
    if (cln::abs(value) > 10'000)
        throw std::range_error("the argument is too large to evaluate");
    return value;
}

cln::cl_N Point::value_of_atom(const ex& e) {
    if (is_a<symbol>(e)) {
        std::uint64_t seed = seed_;
        for (const char letter : ex_to<symbol>(e).get_name())
            seed = 131 * seed + static_cast<unsigned char>(letter);
        Draw draw(seed);
        const cln::cl_RA real = cln::cl_RA(draw.between(500'000, 1'100'000)) / 1'000'003;
        const cln::cl_RA imaginary = cln::cl_RA(draw.between(300'000, 900'000)) / 1'000'003;
        const bool is_positive = seed_ % 2 == 0 || e.info(info_flags::positive);
        const bool is_real = seed_ == negative_axis || e.info(info_flags::real);
        return rounded(cln::complex(is_positive ? real : -real, is_real      ? cln::cl_RA(0)
                                                                : seed_ <= 2 ? imaginary
                                                                             : -imaginary));
    }
    // CLN takes the pi in the logarithm of a negative number at this precision too.
    const Precision precision(digits_);
    if (is_a<power>(e)) {
        // Rounding must not move a real base off the branch cut.
        cln::cl_N base = (*this)(e.op(0));
        if (cln::abs(cln::imagpart(base)) * cln::expt_pos(cln::cl_I(10), cln::cl_I(digits_ - 8)) <
            cln::abs(base))
            base = cln::realpart(base);
        return rounded(cln::exp(moderate_value(e.op(1)) * cln::log(base)));
    }
    ex value = e;
    if (is_a<function>(e) && ex_to<function>(e).get_name() != "root_of") {
        if (overflows(e))
            throw std::range_error("the value is beyond the range of floats");
        exvector arguments;
        for (const ex& argument : e)
            arguments.push_back(is_a<numeric>(argument) ? argument
                                                        : numeric(moderate_value(argument)));
        value = function(ex_to<function>(e).get_serial(), arguments);
    }
    value = value.evalf();
    if (!is_a<numeric>(value))
        throw std::range_error("there is no numerical value");
    return rounded(ex_to<numeric>(value).to_cl_N());
}

Point& first_point() {
    static Point point(1, point_digits);
    return point;
}

Point& second_point() {
    static Point point(2, point_digits);
    return point;
}

bool are_close(const cln::cl_N& a, const cln::cl_N& b) {
    static const cln::cl_I margin = cln::expt_pos(cln::cl_I(10), agreeing_digits);
    return cln::abs(a - b) * margin <= cln::abs(a);
}

bool are_proportional(const ex& a, const ex& b) {
    return are_close(first_point()(a) * second_point()(b), second_point()(a) * first_point()(b));
}

bool same_value(const ex& a, const ex& b) {
    if (a.is_equal(b))
        return true;
    if (a.info(info_flags::crational_polynomial) && b.info(info_flags::crational_polynomial))
        return (a - b).expand().is_zero();
    static Point others[] = {{3, point_digits}, {4, point_digits}, {negative_axis, point_digits}};
    for (Point* point : {&first_point(), &second_point(), &others[0], &others[1], &others[2]})
        if (!are_close((*point)(a), (*point)(b)))
            return false;
    return true;
}

} // namespace sqfree_test
