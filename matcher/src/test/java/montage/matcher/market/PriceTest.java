package montage.matcher.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PriceTest {
    @ParameterizedTest
    @CsvSource({
        "10, 10.00",
        "10.50000, 10.50",
        ".5, 0.50",
        "0.00005, 0.00005",
        "-0.02, -0.02",
        "199999.99, 199999.99",
        "007., 7.00"
    })
    void readsAndWritesWithoutLoss(String text, String written) {
        assertThat(Price.format(Price.parse(text))).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1e3", "NaN", "1,000", " 1", "0.0000001", "99999999999999999999"})
    void refusesWhatItCannotHoldExactly(String text) {
        assertThatThrownBy(() -> Price.parse(text)).isInstanceOf(NumberFormatException.class);
    }

    @ParameterizedTest
    @CsvSource({"BUY, 1.00, 0.9999", "SELL, 1.00, 1.01", "SELL, 0.9999, 1.00", "BUY, 1.01, 1.00", "BUY, 10.005, 10.00"})
    void oneIncrementBehindIsTheNextValidPrice(Side side, String price, String behind) {
        assertThat(Security.plain("XYZ", "NYSE").ticks().behind(side, Price.parse(price)))
                .isEqualTo(Price.parse(behind));
    }
}
