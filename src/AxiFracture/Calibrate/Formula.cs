using System.Text;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fitting;

namespace AxiFracture.Calibrate;

/// <summary>A power series as text, with every digit of its coefficients.</summary>
internal static class Formula
{
    public static string Of(PowerSeries series)
    {
        var sum = new StringBuilder();
        for (int i = 0; i < series.Powers.Length; i++)
        {
            double coefficient = series.Coefficients[i];
            sum.Append(i == 0 ? Toml.Number(coefficient) : $" {(coefficient < 0 ? '-' : '+')} {Toml.Number(Math.Abs(coefficient))}");
            sum.Append(series.Powers[i] == 0 ? "" : $" {Raised("x", series.Powers[i])}");
        }
        return series.LigamentPower == 0 ? sum.ToString() : $"{Raised("(1 - x)", series.LigamentPower)} ({sum})";
    }

    private static string Raised(string symbol, double power) => power == 1 ? symbol : $"{symbol}^{Toml.Number(power)}";
}
