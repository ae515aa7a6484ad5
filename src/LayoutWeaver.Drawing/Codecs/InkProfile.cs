using System.Buffers.Binary;
using System.Numerics;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>The table of a CMYK profile (ICC.1, lut8Type or lut16Type) that gives the inks for a Lab colour.</summary>
internal sealed class InkProfile
{
    private const int Inks = 4;
    private const int TagTable = 128;

    private readonly int gridPoints;
    private readonly float labScale;
    private readonly float[][] inputCurves;
    private readonly float[] grid;
    private readonly float[][] outputCurves;

    private InkProfile(ByteReader table)
    {
        var type = table.Bytes(8);
        var isWide = type.StartsWith("mft2"u8);
        if (!isWide && !type.StartsWith("mft1"u8))
        {
            throw new NotSupportedException(
                "GdipSetImageAttributesOutputChannelColorProfile: LayoutWeaver.Drawing reads only lut8 and lut16.");
        }

        Require.That(table.Bytes(2) is [3, Inks], Status.OutOfMemory);
        gridPoints = table.Bytes(38)[0];
        var (inputs, outputs) = isWide ? (table.UInt16(), table.UInt16()) : (256, 256);
        Require.That(gridPoints > 1 && inputs > 1 && outputs > 1, Status.OutOfMemory);
        labScale = isWide ? (float)0xFF00 / ushort.MaxValue : 1;
        inputCurves = [.. Values(ref table, 3 * inputs, isWide).Chunk(inputs)];
        grid = Values(ref table, gridPoints * gridPoints * gridPoints * Inks, isWide);
        outputCurves = [.. Values(ref table, Inks * outputs, isWide).Chunk(outputs)];
    }

    /// <summary>As in GDI+, a file that is missing or no such profile is "out of memory".</summary>
    public static InkProfile Load(string path)
    {
        Require.That(File.Exists(path), Status.OutOfMemory);
        var file = File.ReadAllBytes(path);
        var reader = new ByteReader(file, Status.OutOfMemory, bigEndian: true);
        var start = reader;
        Require.That(reader.Bytes(TagTable)[16..].StartsWith("CMYKLab "u8), Status.OutOfMemory);
        reader.Skip(sizeof(int));
        while (!reader.Bytes(4).SequenceEqual("B2A0"u8))
        {
            reader.Skip(2 * sizeof(int));
        }

        start.Skip(reader.Int32());
        return new InkProfile(start);
    }

    /// <summary>How much of an ink prints the colour, from 0 to 1.</summary>
    public float Coverage(uint color, int ink)
    {
        var lab = Lab(color) * labScale;
        var place = new Vector3(At(inputCurves[0], lab.X), At(inputCurves[1], lab.Y), At(inputCurves[2], lab.Z));
        place *= gridPoints - 1;
        var sum = 0f;
        for (var corner = 0; corner < 8; corner++)
        {
            var (index, weight) = (0, 1f);
            for (var axis = 0; axis < 3; axis++)
            {
                var point = Math.Min((int)place[axis], gridPoints - 2) + ((corner >> axis) & 1);
                (index, weight) = ((index * gridPoints) + point, weight * (1 - Math.Abs(place[axis] - point)));
            }

            sum += weight * grid[(index * Inks) + ink];
        }

        return At(outputCurves[ink], sum);
    }

    private static float[] Values(ref ByteReader table, int count, bool isWide)
    {
        var bytes = table.Bytes(isWide ? count * 2 : count).ToArray();
        return isWide
            ? [.. bytes.Chunk(2).Select(pair => (float)BinaryPrimitives.ReadUInt16BigEndian(pair) / ushort.MaxValue)]
            : Array.ConvertAll(bytes, value => value / 255f);
    }

    private static float At(float[] curve, float position)
    {
        var place = Math.Clamp(position, 0, 1) * (curve.Length - 1);
        var below = Math.Min((int)place, curve.Length - 2);
        return float.Lerp(curve[below], curve[below + 1], place - below);
    }

    /// <summary>CIELAB under D50, with each part scaled to run from 0 to 1.</summary>
    private static Vector3 Lab(uint color)
    {
        var light = DeepColor.Light(color);
        var x = Perceived(Vector3.Dot(light, new(0.4522f, 0.3994f, 0.1484f)));
        var y = Perceived(Vector3.Dot(light, new(0.2225f, 0.7169f, 0.0606f)));
        var z = Perceived(Vector3.Dot(light, new(0.0169f, 0.1177f, 0.8654f)));
        return new Vector3(((116 * y) - 16) / 100, ((500 * (x - y)) + 128) / 255, ((200 * (y - z)) + 128) / 255);

        static float Perceived(float share) => share > 0.008856f ? MathF.Cbrt(share) : (7.787f * share) + (16f / 116);
    }
}
