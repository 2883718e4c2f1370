using System.Text;
using AxiFracture.Formats.Text;
using AxiFracture.Integrity.Fitting;

namespace AxiFracture.Calibrate;

/// <summary>A power series as text, with every digit of its coefficients.</summary>
internal static class Formula
{
    public static string Of(PowerSeries series)
    {
        string sum = SumOf(series);
        return series.LigamentPower == 0 ? sum : $"{Raised("(1 - x)", series.LigamentPower)} ({sum})";
    }

    private static string SumOf(PowerSeries series)
    {
        var sum = new StringBuilder();
        for (int i = 0; i < series.Powers.Length; i++)
        {
            double coefficient = series.Coefficients[i];
            double power = series.Powers[i];
            if (i == 0)
                sum.Append(Term(coefficient, power));
            else
                sum.Append(coefficient < 0 ? " - " : " + ").Append(Term(Math.Abs(coefficient), power));
        }
        return sum.ToString();
    }

    private static string Term(double coefficient, double power) =>
        power == 0 ? Toml.Number(coefficient) : $"{Toml.Number(coefficient)} {Raised("x", power)}";

    private static string Raised(string symbol, double power) => power == 1 ? symbol : $"{symbol}^{Toml.Number(power)}";
}
