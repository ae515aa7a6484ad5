using LayoutWeaver.Forms.Controls.ListViews;

namespace LayoutWeaver.Forms.Tests.Controls;

public class IndexSetTests
{
    [Test]
    public void ItAgreesWithAListOfFlags([Range(1, 5)] int seed)
    {
        var (random, set, flags) = (new Random(seed), new IndexSet(), new List<bool>(new bool[400]));
        for (var step = 0; step < 300; step++)
        {
            var (kind, index, length) = (random.Next(4), random.Next(12), random.Next(6));
            switch (kind)
            {
                case 0:
                    set.Insert(index);
                    flags.Insert(index, false);
                    break;
                case 1:
                    set.Remove(index);
                    flags.RemoveAt(index);
                    break;
                default:
                    set.Set(index, index + length, isMember: kind == 2);
                    Enumerable.Range(index, length).ToList().ForEach(each => flags[each] = kind == 2);
                    break;
            }

            var members = Enumerable.Range(0, flags.Count).Where(each => flags[each]).ToList();
            Assert.That(set.All, Is.EqualTo(members));
            Assert.That(set.Count, Is.EqualTo(members.Count));
        }
    }
}
