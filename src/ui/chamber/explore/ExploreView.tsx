export default function ExploreView(): null {
  return null;
}
