using AxiFracture.Fem.Geometry;
using AxiFracture.Results;

namespace AxiFracture.Reports.Figures;

/// <summary>A section with its regions, ordinate dimensions, supports and loads, beside a close view of its crack.</summary>
internal sealed class SectionPicture
{
    // In pixels.
    private const double Width = 892, Left = 140, Top = 116, FootHeight = 132, FontSize = 14;
    private const double FrameWidth = 380, LeastFrameHeight = 150, MostFrameHeight = 400;
    private const double DetailLeft = 606, DetailWidth = 280, DetailTop = 84, DetailHeight = 220, FaceHeight = 170, Offset = 18;

    // The height of the row for spin and acceleration, which lies under the heading, and the y of its middle.
    private const double InertiaRow = 26, InertiaY = 70;

    // The close view has this share of the crack's line on each side of that.
    private const double RoundLine = 0.3;

    // A crack that is a smaller share of its line is shown closer still, as that share.
    private const double LeastShown = 0.08;

    private readonly Model model;
    private readonly Body body;
    private readonly UnitSystem units;
    private readonly View view;
    private readonly Svg page;

    // The section's extent on the page. There y runs downward, so Top is its lower edge.
    private readonly Box onPage;

    private SectionPicture(Model model, UnitSystem units)
    {
        this.model = model;
        this.units = units;
        body = model.Body;
        var extent = body.Boundary.Box;
        double heightToScale = FrameWidth * (extent.Top - extent.Bottom) / (extent.Right - extent.Left);
        double height = Math.Clamp(heightToScale, LeastFrameHeight, MostFrameHeight);
        double top = body.Loadings[0].Inertia is null ? Top : Top + InertiaRow;
        double detailFoot = DetailTop + DetailHeight + 40 + (model.HalfLengthMm > 0 ? FaceHeight + 20 : 0);
        view = new View(extent, new Point(Left, top), FrameWidth, height);
        string analysis = model.HalfLengthMm > 0 && body.Section.Analysis != Analysis.Axisymmetric ? "The section of a long body" : DescribeAnalysis(body.Section, units);
        string caption = Caption(analysis, body.ReferenceStressMPa, units);
        page = new Svg(Width, Math.Round(Math.Max(top + height + FootHeight, detailFoot)), "The joint and its crack", $"{caption}.") { FontSize = FontSize };

        var upperLeft = view.OnPage(new Point(extent.Left, extent.Top));
        var lowerRight = view.OnPage(new Point(extent.Right, extent.Bottom));
        onPage = Box.Of([upperLeft, lowerRight]);
    }

    public static string Svg(Model model, UnitSystem units) => new SectionPicture(model, units).Draw();

    public static string Caption(Section section, double referenceStressMPa, UnitSystem units) =>
        Caption(DescribeAnalysis(section, units), referenceStressMPa, units);

    private static string Caption(string analysis, double referenceStressMPa, UnitSystem units) =>
        $"{analysis}. The coordinates are in {(units.Length.Symbol == "in" ? "inches" : units.Length.Symbol)}. Triangles are supports, "
        + $"and arrows the loads for σ = {units.Stress.Text(referenceStressMPa, 5)}, which scale with σ";

    private static string DescribeAnalysis(Section section, UnitSystem units)
    {
        if (section.Analysis == Analysis.Axisymmetric)
            return "Body of revolution about x = 0";
        string kind = section.Analysis == Analysis.PlaneStrain ? "strain" : "stress";
        return $"Plane {kind}, {units.Length.Text(section.ThicknessMm, 5)} thick";
    }

    private string Draw()
    {
        bool hasCrack = !double.IsNaN(model.CrackMm);
        var seen = hasCrack ? DrawDetail() : default(Box?);
        if (model.HalfLengthMm > 0)
            DrawFace();
        page.Reserve(new Box(DetailLeft - 4, 0, Width, double.MaxValue));

        page.Path(Drawing.Loops(body.Boundary).Select(loop => loop.Select(view.OnPage)), Styles.Body);
        var regions = body.Regions is { } map ? new RegionMarks(page, view, body, map) : null;
        regions?.Fill();

        var dimensions = new DimensionMarks(page, view, body, units.Length);
        dimensions.DrawOrdinates(lowerEdge: onPage.Top, leftEdge: onPage.Left);
        if (body.Section.Analysis == Analysis.Axisymmetric)
            DrawAxis();
        new ConditionMarks(page, view, units).Draw(body, hasCrack ? model.Crack.FarthestMm - model.Crack.NearestMm : body.ExitMm);
        dimensions.DrawRadii();
        if (body.Loadings[0].Inertia is { } inertia)
            new InertiaMarks(page, units).Draw(inertia, new Point(30, InertiaY));
        regions?.Name(onPage);
        if (seen is { } part)
        {
            DrawCrack((line, style) => page.Path([line.Select(view.OnPage)], style));
            LeadToDetail(part);
        }
        return page.ToString();
    }

    private void DrawAxis()
    {
        double x = view.OnPage(new Point(0, 0)).X;
        bool isOnPage = x > 0;
        if (!isOnPage)
            return;
        page.Path([[new Point(x, onPage.Bottom - 30), new Point(x, onPage.Top + 30)]], Styles.Axis);
        page.Text(new Point(x - 4, onPage.Bottom - 22), "axis", Styles.RightAligned + """font-style="italic" """);
    }

    private void DrawCrack(Action<Point[], string> draw)
    {
        draw([body.Mouth, body.TipAt(body.ExitMm)], Styles.CrackLine);
        draw([body.TipAt(model.Crack.NearestMm), body.TipAt(model.Crack.FarthestMm)], Styles.Crack);
        foreach (var part in model.Shut)
            draw([body.TipAt(part.FromMm), body.TipAt(part.ToMm)], Styles.Shut);
    }

    // Returns the part of the plane that it shows.
    private Box DrawDetail()
    {
        var crack = model.Crack;
        double shownMm = Math.Min(body.ExitMm, crack.FarthestMm / LeastShown);
        var shown = Box.Of([body.Mouth, body.TipAt(shownMm)]).Grown(RoundLine * shownMm);
        var close = new View(shown, new(DetailLeft, DetailTop), DetailWidth, DetailHeight);
        close.Path(page, Drawing.Loops(body.Boundary), Styles.Body);
        DrawCrack((line, style) => close.Path(page, [line], style));
        page.Add($"""<rect x="{DetailLeft}" y="{DetailTop}" width="{DetailWidth}" height="{DetailHeight}" fill="none" stroke="#888"/>""");
        page.Text(new(DetailLeft + DetailWidth / 2, DetailTop - 8), "Close view", Styles.Centred);

        // A joint may measure a from elsewhere than the mouth, and its dimension then says how far the crack has come.
        var side = Offset * new Point(body.Direction.X, -body.Direction.Y).Left;
        var (near, tip) = (close.OnPage(body.TipAt(crack.NearestMm)), close.OnPage(body.TipAt(crack.FarthestMm)));
        bool isFromMouth = Math.Abs(crack.FarthestMm - model.CrackMm) <= 1e-9 * body.ExitMm;
        string name = crack.IsBuried ? "2a = " : isFromMouth ? "a = " : "";
        DimensionLine.Draw(page, near, tip, side, name + units.Length.Text(crack.FarthestMm - crack.NearestMm, 4));
        if (crack.IsBuried)
            DimensionLine.Draw(page, close.OnPage(body.Mouth), 0.5 * (near + tip), -1 * side, units.Length.Text(crack.CentreMm, 5));

        double degrees = (body.Section.Crack.DirectionDegrees % 360 + 360) % 360;
        string own = crack.IsBuried || isFromMouth ? "" : $"a = {units.Length.Text(model.CrackMm, 4)}, ";
        string place = crack.IsBuried ? $"centre at {units.Length.Text(crack.CentreMm, 5)}" : $"L = {units.Length.Text(body.ReferenceLengthMm, 5)}";
        string[] lines = [own + place, $"at {Prose.Number(degrees, 5)}° from +x"];
        foreach (var (i, line) in lines.Index())
            page.Text(new(DetailLeft + DetailWidth / 2, DetailTop + DetailHeight + 16 + 17 * i), line, Styles.Centred);
        return close.Seen;
    }

    private void DrawFace()
    {
        double top = DetailTop + DetailHeight + 46;
        FaceView.Draw(page, new Box(DetailLeft + 20, top, Width - 20, top + FaceHeight), model.Crack, CrackSite.Face, body.ExitMm, units.Length);
    }

    private void LeadToDetail(Box seen)
    {
        const double LeastRadius = 8, MostRadius = 40;
        var centre = view.OnPage(0.5 * (body.TipAt(model.Crack.NearestMm) + body.TipAt(model.Crack.FarthestMm)));
        double radius = Math.Clamp(view.Scale * (seen.Top - seen.Bottom) / 3, LeastRadius, MostRadius);
        var end = new Point(DetailLeft, DetailTop + DetailHeight / 2);
        page.Add($"""<circle cx="{centre.X:0.#}" cy="{centre.Y:0.#}" r="{radius:0.#}" fill="none" stroke="#888"/>""");
        page.Path([[centre + radius * (end - centre).Unit, end]], """fill="none" stroke="#888" """);
    }
}
