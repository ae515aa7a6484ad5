using System.Drawing.Imaging;
using System.Runtime.InteropServices;
using static LayoutWeaver.Drawing.Tests.Metafiles.Files;

namespace LayoutWeaver.Drawing.Tests.Metafiles;

public class CorruptMetafileTests
{
    private static readonly int[] Extremes =
        [0, -1, 1, 0x7FFF, 0xFFFF, int.MaxValue, int.MinValue, F(1e-20f), F(1e9f), F(-1e30f), F(1 / 0f)];

    private static IEnumerable<string> Samples => ["EMF", "WMF", .. Scenes.All.Keys];

    [TestCaseSource(nameof(Samples))]
    public void ADamagedFileIsDrawnOrRefusedInLittleMemory(string name)
    {
        var original = name switch
        {
            "EMF" => EmfTests.Sample,
            "WMF" => WmfTests.Sample,
            _ => Record(EmfType.EmfPlusOnly, Scenes.Size, Scenes.All[name]),
        };
        Play(original, 60, 60).Dispose();
        var rounds = TestContext.Parameters.Get("Rounds", 100);
        var refused = Enumerable.Range(0, rounds).Count(seed => IsRefused(Damage(original, new Random(seed)), seed));

        Assert.That(refused, Is.InRange(1, rounds - 1));
    }

    [Test]
    public void ACountBeyondItsRecordIsAGenericError() =>
        Assert.That(() => Play(Emf(1, 1, [3, 0, 0, 0, 0, int.MaxValue]), 1, 1), Failures.GenericError);

    [Test]
    public void ARecordBeyondItsFileFailsTheLoad()
    {
        var file = EmfTests.Sample[..110];

        Assert.That(() => Load(file), Failures.GenericError);
        Assert.That(() => Image.FromStream(new MemoryStream(file)), Throws.ArgumentException);
    }

    [TestCase(8, 1, 0, TestName = "NestingIsBounded")]
    [TestCase(5, 30, 50_000, TestName = "WorkThatNestingMultipliesIsBounded")]
    public void FilesWithinFiles(int depth, int copies, int padding)
    {
        var file = Enumerable.Range(0, depth)
            .Aggregate(Plus(4, 1, [0x4003, 0, .. new int[padding]]), (inner, _) => EmfPlusTests.Nest(inner, copies));

        Assert.That(() => Play(file, 4, 1), Failures.OutOfMemory);
    }

    [TestCase(70_000, new[] { 33 }, TestName = "SavedStatesAreBounded")]
    [TestCase(1_100, new[] { 29, 0, 0, 1, 1 }, TestName = "TheStepsOfAClipAreBounded")]
    public void RepeatedRecords(int count, int[] record) =>
        Assert.That(() => Play(Emf(4, 4, [.. Enumerable.Repeat(record, count)]), 4, 4), Failures.OutOfMemory);

    [Test]
    public void ALineFarLongerThanAnyDeviceIsPassedOver() =>
        Expect("#... ....", Emf(4, 2, [15, 0, 0, 0], [27, 0, 1], [54, 1 << 30, 1]));

    [Test]
    public void AHugeFrameIsNotTurnedIntoPixels() =>
        Assert.That(() => Load(Emf(15_000, 15_000)).Encode(ImageFormat.Png), Failures.OutOfMemory);

    private static byte[] Damage(byte[] original, Random random)
    {
        var file = original[..(random.Next(10) == 0 ? random.Next(8, original.Length) : ^0)];
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var place = file.AsSpan(random.Next((file.Length / 4) - 1) * 4);
            if (random.Next(2) == 0)
            {
                BitConverter.TryWriteBytes(place, Extremes[random.Next(Extremes.Length)]);
            }
            else
            {
                place[random.Next(4)] = (byte)random.Next();
            }
        }

        return file;
    }

    private static bool IsRefused(byte[] file, int seed)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        try
        {
            Play(file, 60, 60).Dispose();
            return false;
        }
        catch (Exception error) when (error is ExternalException or OutOfMemoryException
            || (error is NotSupportedException && error.Message.Contains("metafile", StringComparison.Ordinal)))
        {
            return true;
        }
        catch (Exception error)
        {
            throw new AssertionException($"Seed {seed}: {error}");
        }
        finally
        {
            Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(64 << 20), $"Seed {seed}");
        }
    }
}
